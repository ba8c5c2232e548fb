/** Cutting edges into intervals, and refining them. Not public API. */
package betabem.solver.internal.mesh;
