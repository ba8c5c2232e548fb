/** The machinery of S-N curves: fitting, test files, the plot and verification. It is not API. */
package betabem.fatigue.internal.sn;
