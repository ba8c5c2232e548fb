/** The verification report, as one HTML page. Not API. */
package betabem.internal.verify.report;
