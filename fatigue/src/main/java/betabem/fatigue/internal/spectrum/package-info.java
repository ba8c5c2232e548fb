/** Load spectra, and the growth that their cycles give at a fixed K. Not API. */
package betabem.fatigue.internal.spectrum;
