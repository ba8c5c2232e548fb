/**
 * Checks a model and builds its body. BodyBuilder states the order of the steps. Not public API.
 */
package betabem.solver.internal.build;
