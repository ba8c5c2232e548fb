/** The symmetric linear system. Not public API. */
package betabem.solver.internal.linear;
