/** Fatigue crack growth and life. */
package betabem.fatigue;
