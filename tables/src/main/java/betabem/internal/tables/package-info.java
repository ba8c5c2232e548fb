/** What the tables offer the other modules. Not API. */
package betabem.internal.tables;
