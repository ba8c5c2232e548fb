/**
 * What the solver offers the other modules: checks, numbers as text, vectors and threads. Not API.
 */
package betabem.internal.solver;
