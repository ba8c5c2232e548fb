/** Reads the decks of MFADD. Not API. */
package betabem.internal.templates.deck;
