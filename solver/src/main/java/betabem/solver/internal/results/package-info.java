/** Extracts the results of a model from its solution, and warns about them. Not public API. */
package betabem.solver.internal.results;
