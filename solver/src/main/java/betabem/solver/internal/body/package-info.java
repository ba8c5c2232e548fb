/** A checked problem as a graph of edges. Not public API. */
package betabem.solver.internal.body;
