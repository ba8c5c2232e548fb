/** The eleven output files of RunMFADD, the driver in Waldman, DST-Group-RR-0437. */
package betabem.tables.internal.legacy;
