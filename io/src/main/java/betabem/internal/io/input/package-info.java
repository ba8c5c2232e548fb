/** Tables as users save them: text, CSV and workbooks. Not API. */
package betabem.internal.io.input;
