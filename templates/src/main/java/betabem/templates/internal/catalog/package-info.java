/** The templates. A new one is a {@code Definition} and a line in {@code Catalog}. */
package betabem.templates.internal.catalog;
