/** Every picture. Not API. */
package betabem.internal.plot;
