/** Shared by betabem's own modules; it is not public API and may change in any release. */
package betabem.templates.internal;
