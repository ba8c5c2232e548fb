/**
 * The boundary-element solver: build a {@link betabem.solver.Model}, and give it to a {@link
 * betabem.solver.Solver}.
 */
package betabem.solver;
