/** The helpers of the jobs: reading their inputs, and laying out their results. */
package betabem.jobs.internal;
