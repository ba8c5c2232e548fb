package betabem.internal.jobs;

import betabem.internal.solver.Cancellation;
import betabem.internal.solver.Parallel;
import betabem.tables.Progress;

/**
 * The work of one command. A job holds only its request, so any number of them may run at once.
 *
 * @param <T> the data that it computes
 */
public abstract class Job<T> {
  Job() {}

  /** Returns the number of threads that a request gives to use every core. */
  public static int allCores() {
    return Parallel.allCores();
  }

  /**
   * Checks the request and its destinations, and then computes the results on this thread. The
   * files are written afterwards by {@link JobResult#save}, so that a failure to write one does not
   * lose the results.
   *
   * @throws betabem.solver.InvalidInputException if the request or an input is at fault
   * @throws betabem.solver.NumericalException if no result could be computed
   * @throws java.util.concurrent.CancellationException if the monitor cancelled the job
   */
  public final JobResult<T> run(Monitor monitor) {
    return Cancellation.run(
        monitor::cancelled,
        () -> {
          Cancellation.check();
          JobResult<T> result = compute(monitor);
          Cancellation.check();
          return result;
        });
  }

  abstract JobResult<T> compute(Monitor monitor);

  /** Returns what passes the count of a task's cases on to a monitor. */
  static Progress progress(String task, Monitor monitor) {
    return (done, total) -> monitor.progress(task, done, total);
  }
}
