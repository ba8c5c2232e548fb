/** Why a numerical step could not go on. Not public API. */
package betabem.solver.internal.failure;
