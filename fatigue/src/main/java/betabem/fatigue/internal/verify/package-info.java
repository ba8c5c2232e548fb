/** The verification of crack growth, through the public API alone. */
package betabem.fatigue.internal.verify;
