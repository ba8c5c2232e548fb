package betabem.internal.verify;

import betabem.internal.io.output.Sheet;
import betabem.internal.solver.Cancellation;
import betabem.solver.Tolerance;
import java.util.List;
import java.util.Optional;

/** A set of reference values, how to compute them, and how closely they must be met. */
public interface Suite {
  /** Returns the name on the command line, such as {@code harter-taluk}. */
  String name();

  /** Returns one line that says what is compared, and credits its source. */
  String source();

  /** Returns the tolerance that is solved to. A suite that loosens it says so in its source. */
  default Tolerance tolerance(Tolerance asked) {
    return asked;
  }

  /** Returns what a run of all suites takes of this one. A costly suite gives a stated sample. */
  default Suite brief() {
    return this;
  }

  /** Solves every case. */
  List<VerificationCase> solve(Tolerance tolerance);

  /**
   * Returns why agreement with the source proves nothing, if so. The suite is then a {@linkplain
   * Verdict#COMPARISON comparison}, which can fail but cannot pass.
   */
  default Optional<String> whyNoProof() {
    return Optional.empty();
  }

  /** Returns the rules that must all hold. Some rule must bound each single value. */
  List<PassRule> rules(Tolerance tolerance);

  /** Returns the figures that another program reported against the same values, if any did. */
  default Optional<Reported> reported() {
    return Optional.empty();
  }

  /** Returns further tables, for a user who asks for this suite by name. */
  default List<Section> appendix(List<VerificationCase> cases) {
    return List.of();
  }

  /** Solves every case and applies the rules. */
  default SuiteResult run(Tolerance tolerance) {
    Cancellation.check();
    return new SuiteResult(this, tolerance, solve(tolerance));
  }

  /** Another program's statistics, with shares from 0 to 1 within 1.5% and 2.5%. */
  record Reported(
      String program, double mean, double deviation, double within15, double within25) {}

  /** A table, with its key in JSON and its title in text. */
  record Section(String key, String title, Sheet sheet) {}
}
