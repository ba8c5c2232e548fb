/** Parameterised geometries, closed forms, and model and deck files. */
package betabem.templates;
