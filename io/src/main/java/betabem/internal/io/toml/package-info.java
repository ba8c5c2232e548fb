/** TOML with the line of each value. Not API. */
package betabem.internal.io.toml;
