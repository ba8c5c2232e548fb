/** The suites and their reference values. Not API. */
package betabem.verify.internal.suites;
