/** The machinery of crack growth. It is not API. */
package betabem.fatigue.internal;
