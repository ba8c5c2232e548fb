/** What a model file can say, and how it is read and written. Not part of the public API. */
package betabem.templates.internal.model;
