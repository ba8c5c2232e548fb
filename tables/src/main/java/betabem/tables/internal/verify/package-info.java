/**
 * Suites that compare the solver with published and exact values, and the erratum of the published
 * tables. Shared by the command line and the report; it is not public API.
 */
package betabem.tables.internal.verify;
