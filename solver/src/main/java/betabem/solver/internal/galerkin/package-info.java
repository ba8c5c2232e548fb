/** Unknowns, assembly, results and their error estimates. Not public API. */
package betabem.solver.internal.galerkin;
