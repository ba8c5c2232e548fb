/** Runge-Kutta steps, roots and searches. Not API. */
package betabem.fatigue.internal.numerics;
