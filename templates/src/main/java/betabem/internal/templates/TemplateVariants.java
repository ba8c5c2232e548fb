package betabem.internal.templates;

import betabem.solver.Tolerance;
import betabem.templates.Dundurs;
import betabem.templates.internal.catalog.BrazilianDisk;
import betabem.templates.internal.catalog.InterfaceEdgeCrack;
import betabem.templates.internal.catalog.NormalisedResults;
import java.util.List;

/** Two templates solved in the way that their published tables are laid out. */
public final class TemplateVariants {
  /** The names of the results of {@link #diskSweep}, in their order. */
  public static final List<String> DISK_RESULTS = BrazilianDisk.RESULTS;

  /** The largest |α| that {@link #interfaceCrackByLocalStress} takes. */
  public static final double LARGEST_ALPHA = InterfaceEdgeCrack.LARGEST_ALPHA;

  /** The normalised results of one case, and their largest estimated relative error. */
  public record Result(List<Double> values, double error) {}

  private TemplateVariants() {}

  /** Solves {@code brazilian-disk} for each pair (a1/R, a2/R), and factors the disk once. */
  public static List<Result> diskSweep(
      String material, double theta, List<double[]> lengths, Tolerance tolerance) {
    return BrazilianDisk.sweep(material, theta, lengths, tolerance).stream()
        .map(TemplateVariants::result)
        .toList();
  }

  /**
   * Solves {@code interface-edge-crack} with material A below, for the results of {@code
   * butt-joint}.
   */
  public static Result interfaceCrackByLocalStress(Dundurs pair, double aW, Tolerance tolerance) {
    return result(InterfaceEdgeCrack.byLocalStress(pair, aW, tolerance));
  }

  private static Result result(NormalisedResults solved) {
    return new Result(solved.values(), solved.error());
  }
}
