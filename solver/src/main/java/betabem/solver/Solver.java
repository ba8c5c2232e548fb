package betabem.solver;

import betabem.solver.internal.body.Body;
import betabem.solver.internal.body.MirrorSymmetry;
import betabem.solver.internal.build.BodyBuilder;
import betabem.solver.internal.build.Diagnostic;
import betabem.solver.internal.failure.NumericalFailure;
import betabem.solver.internal.galerkin.Refinement;
import betabem.solver.internal.mesh.Mesh;
import betabem.solver.internal.results.ResultExtractor;
import betabem.solver.internal.results.TipExtractor;
import betabem.solver.internal.results.TipResults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Solves models. It meshes by itself, estimates each result's error, and refines until the
 * tolerance holds; a result that misses it says so. A solver is immutable, and gives the same
 * numbers on any thread.
 *
 * <p>Every method throws {@link InvalidInputException} for a model that cannot exist or is too
 * large, and {@link NumericalException} if its equations are singular or too ill-conditioned.
 */
public final class Solver {

  /** Bounds the memory of a sweep's results. */
  private static final int MAX_CONFIGURATIONS = 100_000;

  /** An estimate this near the result's own size no longer bounds anything. */
  private static final double NO_DIGITS = 0.5;

  private final Tolerance tolerance;
  private final int denseUnknowns;

  /** Creates a solver with the default tolerance. */
  public Solver() {
    this(Tolerance.DEFAULT);
  }

  /** Creates a solver with the given tolerance. */
  public Solver(Tolerance tolerance) {
    this(tolerance, Refinement.DENSE_UNKNOWNS);
  }

  /** Creates a solver that compresses past the given size, so that tests can compare the two. */
  Solver(Tolerance tolerance, int denseUnknowns) {
    this.tolerance = tolerance;
    this.denseUnknowns = denseUnknowns;
  }

  /** Returns every result of a model. */
  public Solution solve(Model model) {
    List<Diagnostic> warnings = new ArrayList<>();
    Body body = Model.BODY_BUILDER.build(model, BodyBuilder.ungrouped(model), warnings);
    ResultExtractor extractor = new ResultExtractor(model, body, tolerance, warnings);
    Solution solution =
        new Solution(run(refinement(), body, false, List.of(new int[0]), extractor).get(0));
    requireDigits(solution.tips());
    return solution;
  }

  /** Returns K alone, which is quicker: the tips by crack, and the start before the end. */
  public List<Tip> tips(Model model) {
    return sweep(model, List.of()).get(0);
  }

  /**
   * Returns the tips of every model that adds one crack from each group to the given one. The last
   * group varies fastest, and the added cracks are numbered after the model's own.
   *
   * <p>This is far quicker than solving each: the body is meshed and factored once, and only half
   * of it if all is symmetric about the cracks' line. An added crack must have a tip, and may not
   * join another added one.
   */
  public List<List<Tip>> sweep(Model model, List<List<Crack>> groups) {
    Model.Builder all = model.toBuilder();
    int count = model.cracks().size();
    int[] groupOf = BodyBuilder.ungrouped(model);
    List<int[]> configurations = List.of(new int[0]);
    for (int group = 0; group < groups.size(); group++) {
      List<Crack> cracks = groups.get(group);
      configurations = extend(configurations, groupOf.length, cracks.size());
      groupOf = Arrays.copyOf(groupOf, groupOf.length + cracks.size());
      Arrays.fill(groupOf, groupOf.length - cracks.size(), groupOf.length, group);
      cracks.forEach(all::crack);
    }
    if (configurations.isEmpty()) {
      return List.of();
    }
    if (!groups.isEmpty() && !model.regions().isEmpty()) {
      return oneByOne(all.build(), count, configurations);
    }
    List<Diagnostic> warnings = new ArrayList<>();
    Body body = Model.BODY_BUILDER.build(all.build(), groupOf, warnings);
    boolean mirrored = !groups.isEmpty() && MirrorSymmetry.holds(body);
    return toTips(
        run(
            refinement(),
            body,
            mirrored,
            configurations,
            new TipExtractor(count, tolerance, warnings)));
  }

  /** A crack may part an interface, so a bonded body is not the same in every configuration. */
  private List<List<Tip>> oneByOne(Model all, int fixedCracks, List<int[]> configurations) {
    List<List<Tip>> results = new ArrayList<>();
    for (int[] chosen : configurations) {
      List<Crack> cracks = new ArrayList<>(all.cracks().subList(0, fixedCracks));
      for (int crack : chosen) {
        cracks.add(all.cracks().get(crack));
      }
      results.add(tips(all.withCracks(cracks)));
    }
    return results;
  }

  /** Starts a series of solves that share their work on the body. */
  public Session session() {
    return new Session(this);
  }

  Refinement refinement() {
    return new Refinement(tolerance.value(), denseUnknowns);
  }

  /** Solves a body whose cracks are all optional, with all of them present. */
  List<Tip> tipsWithAllCracks(Body body, Refinement refinement, List<Diagnostic> warnings) {
    int[] all = new int[body.crackLengths().size()];
    Arrays.setAll(all, i -> i);
    return toTips(
            run(
                refinement,
                body,
                MirrorSymmetry.holds(body),
                List.of(all),
                new TipExtractor(0, tolerance, warnings)))
        .get(0);
  }

  private static List<int[]> extend(List<int[]> configurations, int firstCrack, int choices) {
    if ((long) configurations.size() * choices > MAX_CONFIGURATIONS) {
      throw new InvalidInputException(
          "a sweep may have at most " + MAX_CONFIGURATIONS + " combinations");
    }
    List<int[]> longer = new ArrayList<>();
    for (int[] cracks : configurations) {
      for (int choice = 0; choice < choices; choice++) {
        int[] extended = Arrays.copyOf(cracks, cracks.length + 1);
        extended[cracks.length] = firstCrack + choice;
        longer.add(extended);
      }
    }
    return longer;
  }

  private static List<List<Tip>> toTips(List<TipResults> configurations) {
    List<List<Tip>> all = new ArrayList<>(configurations.size());
    for (TipResults results : configurations) {
      List<Tip> tips = Tip.listOf(results);
      requireDigits(tips);
      all.add(tips);
    }
    return all;
  }

  private static void requireDigits(List<Tip> tips) {
    for (Tip tip : tips) {
      if (tip.error() > NO_DIGITS) {
        throw unsolvable(new NumericalFailure(NumericalFailure.Reason.NO_DIGITS));
      }
    }
  }

  private static NumericalException unsolvable(NumericalFailure failure) {
    NumericalException reported =
        new NumericalException("the model cannot be solved: " + failure.getMessage());
    reported.initCause(failure);
    return reported;
  }

  private static <R> List<R> run(
      Refinement refinement,
      Body body,
      boolean mirrored,
      List<int[]> configurations,
      Refinement.Extractor<R> extractor) {
    Mesh mesh = refinement.firstMesh(body, mirrored);
    if (mesh.unknowns() > Refinement.maxUnknowns(body, configurations)) {
      throw new InvalidInputException(
          "the model needs "
              + mesh.unknowns()
              + " unknowns or more; the limit is "
              + Refinement.maxUnknowns(body, configurations));
    }
    try {
      return refinement.run(mesh, configurations, extractor);
    } catch (NumericalFailure failure) {
      throw unsolvable(failure);
    }
  }
}
