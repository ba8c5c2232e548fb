/** Shape functions, and their integrals against a kernel. Not public API. */
package betabem.solver.internal.quadrature;
