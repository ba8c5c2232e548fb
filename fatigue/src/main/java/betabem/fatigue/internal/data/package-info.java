/** Reads spectra and rate tables from users' files. It is not public API. */
package betabem.fatigue.internal.data;
