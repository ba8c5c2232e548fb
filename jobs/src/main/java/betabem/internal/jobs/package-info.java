/** One class for each command: a request in, results out. Not API. */
package betabem.internal.jobs;
