/** Grows the cracks of a model, and counts the cycles. Not API. */
package betabem.fatigue.internal.growth;
