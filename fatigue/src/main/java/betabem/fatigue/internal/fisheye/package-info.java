/** The machinery of fish-eye growth. It is not API. */
package betabem.fatigue.internal.fisheye;
