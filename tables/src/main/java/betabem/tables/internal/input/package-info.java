/**
 * Reads users' tables, as text or xlsx; {@link betabem.tables.internal.input.InputTable} is the way
 * in for a table with a header, and {@link betabem.tables.internal.input.NumberRows} for a file of
 * numbers that may lack one. It is not public API and may change in any release.
 */
package betabem.tables.internal.input;
