/** Reads and writes model files. Not API. */
package betabem.internal.templates.model;
