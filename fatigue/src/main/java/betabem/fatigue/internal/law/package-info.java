/** Growth laws as the integrator uses them. Not API. */
package betabem.fatigue.internal.law;
