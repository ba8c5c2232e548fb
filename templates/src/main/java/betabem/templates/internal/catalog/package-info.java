/** The templates. A new one is a {@code TemplateDefinition} and a line in {@code Catalog}. */
package betabem.templates.internal.catalog;
