/** The fundamental solutions of materials. Not public API. */
package betabem.solver.internal.kernel;
