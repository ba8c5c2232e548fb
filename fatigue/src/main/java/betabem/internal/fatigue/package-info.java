/** What fatigue offers the other modules. Not API. */
package betabem.internal.fatigue;
