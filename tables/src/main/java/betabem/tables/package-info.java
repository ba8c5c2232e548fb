/**
 * Tables of beta factors for the offset hole: a {@link betabem.tables.TableGrid} is solved into
 * {@link betabem.tables.PlateTables}, which can be written in several formats.
 */
package betabem.tables;
