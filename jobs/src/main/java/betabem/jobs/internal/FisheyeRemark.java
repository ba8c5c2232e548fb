package betabem.jobs.internal;

import betabem.fatigue.FisheyeLife;
import betabem.internal.tables.CaseResult;
import betabem.solver.Warning;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What a list of defects counts among its lives, in the order of the warnings. */
enum FisheyeRemark implements CaseResult.Remark {
  BLANK_CELL("stopped early at a blank cell of the table"),
  ARREST("an infinite life"),
  CLAMPED("clamped to the table's edge"),
  EXTRAPOLATED_RATE("cycles beyond the rate table"),
  CONSTANT_THRESHOLD("one threshold at a stress ratio other than 0");

  private final String summary;

  FisheyeRemark(String summary) {
    this.summary = summary;
  }

  /** Returns those that apply to a life, given its diagnostics. */
  static Set<FisheyeRemark> of(FisheyeLife life, List<Warning> warnings) {
    Set<FisheyeRemark> remarks = EnumSet.allOf(FisheyeRemark.class);
    remarks.removeIf(remark -> !remark.appliesTo(life, warnings));
    return remarks;
  }

  @Override
  public String summary() {
    return summary;
  }

  private boolean appliesTo(FisheyeLife life, List<Warning> warnings) {
    return switch (this) {
      case BLANK_CELL -> life.stoppedBy() == FisheyeLife.End.BLANK_CELL;
      case ARREST -> life.stoppedBy() == FisheyeLife.End.ARREST;
      case CLAMPED -> life.clamped();
      case EXTRAPOLATED_RATE -> has(warnings, Warning.Kind.EXTRAPOLATED_RATE);
      case CONSTANT_THRESHOLD -> has(warnings, Warning.Kind.CONSTANT_THRESHOLD);
    };
  }

  private static boolean has(List<Warning> warnings, Warning.Kind kind) {
    return warnings.stream().anyMatch(warning -> warning.kind() == kind);
  }
}
