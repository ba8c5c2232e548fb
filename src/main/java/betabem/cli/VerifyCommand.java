package betabem.cli;

import betabem.internal.io.output.OutputFile;
import betabem.internal.io.output.Results;
import betabem.internal.verify.Suite;
import betabem.internal.verify.Verification;
import betabem.solver.InvalidInputException;
import betabem.verify.internal.suites.AnisotropicSuite;
import betabem.verify.internal.suites.ConvergedSuite;
import betabem.verify.internal.suites.DiskSuite;
import betabem.verify.internal.suites.ExactSuite;
import betabem.verify.internal.suites.FisheyeSuite;
import betabem.verify.internal.suites.GrowthSuite;
import betabem.verify.internal.suites.HarterTalukSuite;
import betabem.verify.internal.suites.InfinitePlateSuite;
import betabem.verify.internal.suites.InterfaceExactSuite;
import betabem.verify.internal.suites.InterfaceSuite;
import betabem.verify.internal.suites.SnSuite;
import betabem.verify.internal.suites.WaldmanSuite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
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

  /** Returns every suite, in the order in which they run, and the costly ones in brief. */
  static List<Suite> suites() {
    return inFull().stream().map(Suite::brief).toList();
  }

  private static List<Suite> inFull() {
    return List.of(
        new ExactSuite(),
        new ConvergedSuite(),
        new HarterTalukSuite(),
        InfinitePlateSuite.ROOKE_TWEED,
        InfinitePlateSuite.NISITANI_ISIDA,
        InfinitePlateSuite.ISIDA_NAKAMURA,
        InfinitePlateSuite.MURAKAMI,
        new WaldmanSuite(),
        new AnisotropicSuite(),
        new DiskSuite(),
        new InterfaceExactSuite(),
        InterfaceSuite.REMOTE,
        InterfaceSuite.LOCAL,
        InterfaceSuite.BUTT_JOINT,
        new GrowthSuite(),
        new FisheyeSuite(),
        new SnSuite());
  }

  @Override
  public Integer call() throws IOException {
    List<Suite> chosen =
        names.isEmpty()
            ? suites()
            : names.stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .distinct()
                .map(VerifyCommand::suite)
                .toList();
    common.checkFile();
    Verification verification;
    try (TerminalProgress progress = new TerminalProgress("Verifying", common.err())) {
      progress.showBusy();
      verification = new Verification(chosen, common.tolerance(), !names.isEmpty());
    }
    if (common.json()) {
      verification.results().writeJson(common.out());
    } else {
      verification.writeText(common.out());
    }
    common.warn(verification.warnings());
    Path file = common.file();
    if (file != null) {
      verification.results().write(OutputFile.check(file, Results.EXTENSIONS));
    }
    return status(verification);
  }

  /** Returns the exit status, in which a failure outranks a missed tolerance. */
  static int status(Verification verification) {
    return verification.passed() ? ExitStatus.of(verification.converged()) : ExitStatus.FAILED;
  }

  private static Suite suite(String name) {
    for (Suite suite : inFull()) {
      if (suite.name().equals(name)) {
        return suite;
      }
    }
    throw new InvalidInputException(
        "there is no suite '" + name + "'; the suites are " + String.join(", ", new Names()));
  }

  /** The suites' names, for the help. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return inFull().stream().map(Suite::name).iterator();
    }
  }
}
