/** The verification report: one HTML page with its data, styles and scripts inside. Not API. */
package betabem.tables.internal.report;
