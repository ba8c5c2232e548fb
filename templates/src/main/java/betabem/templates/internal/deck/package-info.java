/** Reads the fadd.in decks of MFADD. Not API. */
package betabem.templates.internal.deck;
