package betabem.bench;

import betabem.solver.Tolerance;
import betabem.tables.PlateTables;
import betabem.tables.TableGrid;
import betabem.tables.TableRow;
import betabem.templates.Betas;
import betabem.templates.OffsetHole;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Default results and their estimates, against solves with a thousandth of the tolerance. */
final class Accuracy {
  private static final Tolerance FINE = Tolerance.of(1e-9);
  private static final int GEOMETRIES = 1000;

  private Accuracy() {}

  /** One result's true and estimated relative errors. */
  record Trial(double error, double estimate) {
    static Trial of(Betas betas, Betas fine) {
      double left = Math.abs(betas.fcL() / fine.fcL() - 1);
      return new Trial(Math.max(left, Math.abs(betas.fcR() / fine.fcR() - 1)), betas.error());
    }
  }

  static void run() {
    List<TableRow> rows = PlateTables.solve(TableGrid.report(), Tolerance.DEFAULT).rows();
    List<TableRow> fine = PlateTables.solve(TableGrid.report(), FINE).rows();
    summarise(
        "the report's grid",
        IntStream.range(0, rows.size())
            .filter(i -> rows.get(i).ierror() == 0)
            .mapToObj(
                i -> Trial.of(rows.get(i).betas().orElseThrow(), fine.get(i).betas().orElseThrow()))
            .toList());
    summarise("random geometries", randomTrials(GEOMETRIES));
  }

  private static void summarise(String name, List<Trial> trials) {
    double[] ratios = trials.stream().mapToDouble(trial -> trial.error / trial.estimate).toArray();
    Arrays.sort(ratios);
    Bench.print(
        "%s: %d cases, %d unconverged; largest error %.1e; error/estimate median %.3f, largest %.3f",
        name,
        trials.size(),
        trials.stream().filter(trial -> trial.estimate > Tolerance.DEFAULT.value()).count(),
        trials.stream().mapToDouble(Trial::error).max().orElseThrow(),
        ratios[ratios.length / 2],
        ratios[ratios.length - 1]);
  }

  static List<Trial> randomTrials(int count) {
    Random random = new Random(1);
    List<OffsetHole> holes = IntStream.range(0, count).mapToObj(i -> geometry(random)).toList();
    return holes.parallelStream()
        .map(hole -> Trial.of(hole.solve(Tolerance.DEFAULT), hole.solve(FINE)))
        .toList();
  }

  /**
   * Draws H/W from 0.25 to 10, c/r from 1e-4 to 1000 or 0, and ligaments down to 1e-3 W or less.
   */
  private static OffsetHole geometry(Random random) {
    double d =
        random.nextInt(3) == 0 ? logUniform(random, 0.005, 1) : random.nextDouble(0.05, 1.95);
    double h = logUniform(random, 0.25, 10);
    double room = Math.min(Math.min(d, 2 - d), h);
    double r =
        random.nextInt(4) == 0
            ? room - logUniform(random, 1e-3, room / 2)
            : logUniform(random, 1e-3 * room, 0.9 * room);
    return OffsetHole.of(h, d, r, crack(random, d - r, r), crack(random, 2 - d - r, r));
  }

  private static double crack(Random random, double ligament, double r) {
    int kind = random.nextInt(10);
    double length =
        kind < 4
            ? ligament - logUniform(random, Math.min(1e-3, ligament / 2), 0.9 * ligament)
            : logUniform(random, 1e-4 * r, 0.9 * ligament);
    return kind == 0 ? 0 : Math.min(length / r, 1000);
  }

  private static double logUniform(Random random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }
}
