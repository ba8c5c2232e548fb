package betabem.jobs.internal;

import betabem.internal.io.output.Column;
import betabem.internal.io.output.Results;
import betabem.internal.io.output.Sheet;
import betabem.internal.solver.Numbers;
import betabem.solver.InterfaceTip;
import betabem.solver.Opening;
import betabem.solver.Peak;
import betabem.solver.Point;
import betabem.solver.Probe;
import betabem.solver.Solution;
import betabem.solver.Stress;
import betabem.solver.Tip;
import betabem.solver.Tolerance;
import betabem.solver.Vector2;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A solution as tables. Parts count from 1, and what needs a missing material is left out. */
public final class SolveResults {
  /** A position that the user gave comes back as typed, without the round-off of scaling it. */
  private static final int POSITION_DIGITS = 13;

  /** A position that the solver chose needs only to be found again on a drawing. */
  private static final int SAMPLE_DIGITS = 7;

  /** A component this far below the tolerance of its companion is round-off, and is shown as 0. */
  private static final double NOISE_SHARE = 1e-4;

  private final Solution solution;
  private final Tolerance tolerance;
  private final boolean hasMaterial;

  /** A column and its cell in each row; a detail is kept out of the readable text. */
  private record Field<T>(Column column, boolean detail, Function<T, @Nullable Object> cell) {}

  /** One kind of result. */
  private final class Table<T> {
    private final List<T> rows;
    private final List<Field<T>> fields = new ArrayList<>();

    Table(List<T> rows) {
      this.rows = rows;
    }

    void plain(String name, Function<T, @Nullable Object> cell) {
      fields.add(new Field<>(Column.of(name), false, cell));
    }

    void result(String name, Function<T, @Nullable Object> cell) {
      fields.add(new Field<>(Column.result(name, tolerance), false, cell));
    }

    void error(String name, Function<T, @Nullable Object> cell) {
      fields.add(new Field<>(Column.error(name, tolerance), !name.equals("error"), cell));
    }

    void position(Function<T, Point> position, int digits) {
      plain("x", row -> coordinate(position.apply(row).x(), position.apply(row), digits));
      plain("y", row -> coordinate(position.apply(row).y(), position.apply(row), digits));
    }

    Sheet sheet(boolean details) {
      List<Field<T>> shown = fields.stream().filter(field -> details || !field.detail).toList();
      return Sheet.lazy(
          shown.stream().map(Field::column).toList(),
          rows.size(),
          i -> {
            List<@Nullable Object> cells = new ArrayList<>();
            shown.forEach(field -> cells.add(field.cell.apply(rows.get(i))));
            return cells;
          });
    }
  }

  public SolveResults(Solution solution, Tolerance tolerance, boolean hasMaterial) {
    this.solution = solution;
    this.tolerance = tolerance;
    this.hasMaterial = hasMaterial;
  }

  /** Returns the tips as the sheet, and everything else as fields of the JSON. */
  public Results results(String title, List<String> warnings) {
    return Results.table("tips", tips(false).sheet(true), warnings)
        .with("title", title)
        .with("tolerance", tolerance.value())
        .with("converged", solution.converged())
        .with("openings", openings().sheet(true))
        .with("peaks", peaks().sheet(true))
        .with("probes", probes().sheet(true));
  }

  /** Writes each table that has something to show, under a heading. */
  public void writeText(Writer out) throws IOException {
    if (solution.tips().isEmpty()) {
      out.write("The model has no crack tip.\n");
    }
    write("Crack tips", tips(true), out);
    if (hasMaterial) {
      write("\nCrack openings", openings(), out);
    }
    write("\nPeak stress on each hole", peaks(), out);
    write("\nProbes", probes(), out);
  }

  private static void write(String heading, Table<?> table, Writer out) throws IOException {
    if (!table.rows.isEmpty()) {
      out.write(heading + "\n");
      Results.table("rows", table.sheet(false), List.of()).writeText(out);
    }
  }

  /** Readers of files may count columns, so only the readable table has k3 beside k2. */
  private Table<Tip> tips(boolean readable) {
    List<Tip> tips = solution.tips();
    Table<Tip> table = new Table<>(tips);
    table.plain("tip", tip -> tips.indexOf(tip) + 1);
    table.plain("crack", tip -> tip.crack() + 1);
    table.position(Tip::position, POSITION_DIGITS);
    table.result("k1", tip -> denoised(tip.k1(), size(tip)));
    table.result("k2", tip -> denoised(tip.k2(), size(tip)));
    if (readable) {
      table.result("k3", this::k3);
    }
    table.result("t_stress", this::tStress);
    table.result("energy_release_rate", tip -> elastic(tip.energyReleaseRate()));
    table.result(
        "kink_angle",
        tip ->
            tip.kinkAngle().isPresent()
                ? denoised(tip.kinkAngle().getAsDouble(), Math.toDegrees(2))
                : null);
    table.error("error", Tip::error);
    table.plain("closed", Tip::closed);
    table.error("t_stress_error", tip -> cell(tip.tStressError()));
    if (!readable) {
      table.result("k3", this::k3);
    }
    if (!readable || tips.stream().anyMatch(tip -> tip.onInterface().isPresent())) {
      table.result("epsilon", onInterface(InterfaceTip::epsilon));
      table.plain(
          "reference_length",
          onInterface(at -> Numbers.rounded(at.referenceLength(), POSITION_DIGITS)));
      table.result("phase_angle", onInterface(at -> denoised(at.phaseAngle(), Math.toDegrees(1))));
    }
    return table;
  }

  /** The companion of T is about the stress that would give this K at a lone, equal crack. */
  private @Nullable Double tStress(Tip tip) {
    double length =
        solution.openings().stream()
            .filter(at -> at.crack() == tip.crack())
            .mapToDouble(Opening::distance)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    double nominal = size(tip) / Math.sqrt(Math.PI * length / 2);
    return tip.tStress().isPresent() ? denoised(tip.tStress().getAsDouble(), nominal) : null;
  }

  private double k3(Tip tip) {
    return denoised(tip.k3(), size(tip));
  }

  private static Function<Tip, @Nullable Object> onInterface(Function<InterfaceTip, Double> value) {
    return tip -> tip.onInterface().map(value).orElse(null);
  }

  private Table<Opening> openings() {
    Table<Opening> table = new Table<>(solution.openings());
    table.plain("crack", at -> at.crack() + 1);
    table.plain("distance", at -> Numbers.rounded(at.distance(), SAMPLE_DIGITS));
    table.position(Opening::position, SAMPLE_DIGITS);
    table.result("opening", at -> elastic(denoised(at.opening(), at.sliding())));
    table.result("sliding", at -> elastic(denoised(at.sliding(), at.opening())));
    table.error("error", at -> elastic(at.error()));
    return table;
  }

  private Table<Peak> peaks() {
    Table<Peak> table = new Table<>(solution.peaks());
    table.plain("boundary", peak -> peak.boundary() + 1);
    table.position(Peak::position, SAMPLE_DIGITS);
    table.result("stress", peak -> cell(peak.stress()));
    table.error("error", peak -> cell(peak.error()));
    return table;
  }

  private Table<Probe> probes() {
    Table<Probe> table = new Table<>(solution.probes());
    table.position(Probe::position, POSITION_DIGITS);
    table.result("sxx", probe -> denoised(probe.stress().xx(), size(probe.stress())));
    table.result("syy", probe -> denoised(probe.stress().yy(), size(probe.stress())));
    table.result("sxy", probe -> denoised(probe.stress().xy(), size(probe.stress())));
    table.error("error", Probe::stressError);
    table.result("ux", probe -> along(probe.displacement().x(), probe.displacement()));
    table.result("uy", probe -> along(probe.displacement().y(), probe.displacement()));
    table.error("displacement_error", probe -> elastic(probe.displacementError()));
    return table;
  }

  private @Nullable Double along(double component, Vector2 displacement) {
    return elastic(denoised(component, Math.hypot(displacement.x(), displacement.y())));
  }

  private @Nullable Double elastic(double value) {
    return hasMaterial ? value : null;
  }

  private double denoised(double value, double companion) {
    return denoised(value, companion, tolerance);
  }

  /** Returns 0 for a component that lies below the last printed digit of its companion. */
  public static double denoised(double value, double companion, Tolerance tolerance) {
    return Math.abs(value) < NOISE_SHARE * tolerance.value() * Math.abs(companion) ? 0 : value;
  }

  private static double size(Tip tip) {
    return Math.hypot(Math.hypot(tip.k1(), tip.k2()), tip.k3());
  }

  private static double size(Stress stress) {
    return Math.hypot(Math.hypot(stress.xx(), stress.yy()), stress.xy());
  }

  private static double coordinate(double value, Point point, int digits) {
    double lastDigit = Math.pow(10, -digits) * Math.hypot(point.x(), point.y());
    return Math.abs(value) < lastDigit ? 0 : Numbers.rounded(value, digits);
  }

  private static @Nullable Double cell(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}
