/** Cutting edges into cells, and refining them. Not public API. */
package betabem.solver.internal.mesh;
