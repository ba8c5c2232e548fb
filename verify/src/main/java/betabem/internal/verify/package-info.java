/** Compares results with references, by rules that can fail. Not API. */
package betabem.internal.verify;
