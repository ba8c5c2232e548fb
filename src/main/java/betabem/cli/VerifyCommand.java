package betabem.cli;

import betabem.internal.jobs.Job;
import betabem.internal.jobs.VerifyJob;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code betabem verify}: the solver against published and exact values. */
@Command(
    name = "verify",
    description = {
      "Compare the solver with published and exact values.",
      "",
      "Each suite prints its statistics, its pass rules and its worst values.",
      "A source too coarse to prove anything gives a COMPARISON in place of a PASS.",
      "The status is 1 if a suite of either kind fails.",
      "'betabem verify waldman' also shows the erratum of the published tables.",
      "The interface-* suites solve a sample of their rows unless they are named.",
      "The FILE of --out may end in .csv, .json or .xlsx. It has a row for each case",
      "of one suite, or for each compared value of several.",
      ""
    },
    footer = {
      "  betabem verify",
      "  betabem verify harter-taluk --out harter-taluk.csv",
      "  betabem verify waldman"
    })
final class VerifyCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "SUITE",
      completionCandidates = Names.class,
      description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
  private List<String> names = new ArrayList<>();

  @Mixin private CommonOptions common;

  @Override
  public Integer call() throws IOException {
    Job<?> job = new VerifyJob(new VerifyJob.Request(names, common.tolerance(), common.file()));
    Printer printer = common.printer();
    return printer.print(printer.runShowingProgress(job));
  }

  /** The suites' names, for the help. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return VerifyJob.suiteNames().iterator();
    }
  }
}
