/** Results as text, CSV, JSON and xlsx, and files that are replaced safely. Not API. */
package betabem.internal.io.output;
