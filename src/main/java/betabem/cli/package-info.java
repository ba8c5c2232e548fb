/** The command line. It parses, calls and prints; none of it is public API. */
package betabem.cli;
