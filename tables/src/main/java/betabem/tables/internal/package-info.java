/**
 * Numbers as text, and results as CSV, JSON, xlsx or a readable table. Shared by betabem's own
 * modules; it is not public API and may change in any release.
 */
package betabem.tables.internal;
