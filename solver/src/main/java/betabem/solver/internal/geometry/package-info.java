/** Curves and their distances. Not public API. */
package betabem.solver.internal.geometry;
