/**
 * Reads users' tables, as text or xlsx; {@link betabem.tables.internal.input.InputTable} is the way
 * in. It is not public API and may change in any release.
 */
package betabem.tables.internal.input;
