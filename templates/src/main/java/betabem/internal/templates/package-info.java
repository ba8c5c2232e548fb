/** What the templates offer to other modules beyond their public API. */
package betabem.internal.templates;
