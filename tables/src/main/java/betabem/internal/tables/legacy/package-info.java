/** The output files of RunMFADD. Not API. */
package betabem.internal.tables.legacy;
