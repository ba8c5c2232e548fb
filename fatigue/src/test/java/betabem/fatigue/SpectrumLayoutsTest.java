package betabem.fatigue;

import static betabem.fatigue.DataFiles.assertSameCycles;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.InvalidInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Writes one spectrum in every layout, column order, separator and decimal mark, with seeded
 * spellings. Its cycles share their min, so that as a sequence they count to the same blocks.
 */
class SpectrumLayoutsTest {
  private static final double[] MAX = {2, 0.8, 1.6, 1, 2.5, 0.5};
  private static final double MIN = 0.2;
  private static final List<String> SEPARATORS = List.of(",", ", ", ";", "\t", "|", " ", "   ");

  private record Quantity(DoubleBinaryOperator value, List<String> names) {
    Quantity(DoubleBinaryOperator value, String... names) {
      this(value, List.of(names));
    }
  }

  private static final List<Quantity> CYCLE =
      List.of(
          new Quantity((max, min) -> max, "max", "Smax", "Maximum stress σmax [MPa]", "PEAK"),
          new Quantity((max, min) -> min, "min", "sigma_min", "Min stress (MPa)", "valley"),
          new Quantity((max, min) -> min / max, "R", "stress_ratio", "Stress ratio R [-]"),
          new Quantity((max, min) -> (max + min) / 2, "mean", "Sm", "Mean stress (MPa)"),
          new Quantity((max, min) -> max - min, "range", "Δσ", "Stress range (MPa)", "range_MPa"),
          new Quantity((max, min) -> (max - min) / 2, "amplitude", "Sa", "Stress amplitude σa"));
  private static final Quantity FROM = new Quantity((max, min) -> min, "from", "From (MPa)");
  private static final Quantity TO = new Quantity((max, min) -> max, "to", "To (MPa)");
  private static final Quantity COUNT =
      new Quantity((max, min) -> 1, "count", "n", "Number of cycles", "n_cycles", "Cycles N [-]");

  @TempDir Path folder;
  private final Random random = new Random(11);

  @Test
  void everyLayoutGivesTheSameCyclesOrNamesTheCause() throws IOException {
    GrowthFile expected = expected();
    int files = 0;
    for (String separator : SEPARATORS) {
      for (char mark : new char[] {'.', ','}) {
        for (List<List<String>> rows : blockLayouts()) {
          check(expected, "blocks", rows, separator, mark);
          files++;
        }
        for (List<List<String>> rows : sequenceLayouts()) {
          check(expected, "sequence", rows, separator, mark);
          files++;
        }
      }
    }
    assertEquals(14 * (15 * 6 + 4 + 3 + 10), files);
  }

  /** A life depends on a file only through its cycles, so a few whole runs stand for the rest. */
  @Test
  void theSameCyclesGiveTheSameLife() throws IOException {
    GrowthFile expected = expected();
    double life = expected.run(expected.growth()).cycles();
    for (String key : List.of("blocks", "sequence")) {
      List<List<List<String>>> layouts = key.equals("blocks") ? blockLayouts() : sequenceLayouts();
      String text = text(layouts.get(random.nextInt(layouts.size())), ";", ',', false);
      GrowthFile file = DataFiles.read(folder, key, text);
      // Round-off in the loads may move the steps, but by far less than their tolerance of 1e-5.
      assertEquals(life, file.run(file.growth()).cycles(), 1e-7 * life, text);
    }
  }

  private GrowthFile expected() throws IOException {
    String blocks =
        IntStream.range(0, MAX.length)
            .mapToObj(i -> "[" + MAX[i] + ", " + MIN + ", 1]")
            .collect(Collectors.joining(", ", "[", "]"));
    return DataFiles.model(folder, "blocks", blocks);
  }

  private void check(
      GrowthFile expected, String key, List<List<String>> rows, String separator, char mark)
      throws IOException {
    boolean clash = mark == ',' && separator.startsWith(",");
    String text = text(rows, separator, mark, clash);
    assertSameCycles(expected, DataFiles.read(folder, key, text), text);
    if (!clash || !separator.equals(",")) {
      return;
    }
    // Decimal commas between commas, with no quotes, cannot be told apart in general.
    String bare = text(rows, separator, mark, false);
    try {
      GrowthFile file = DataFiles.read(folder, key, bare);
      if (file.warnings().stream().noneMatch(warning -> warning.contains("add a header"))) {
        assertSameCycles(expected, file, bare);
      }
    } catch (InvalidInputException e) {
      String cause = String.valueOf(e.getMessage());
      assertTrue(cause.matches(".*, line \\d+: .*(cells|header).*"), cause + "\n" + bare);
    }
  }

  private static String text(List<List<String>> rows, String separator, char mark, boolean quote) {
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      List<String> cells = new ArrayList<>();
      for (String cell : row) {
        String marked = cell.replace('.', mark);
        cells.add(quote && marked.contains(",") ? '"' + marked + '"' : marked);
      }
      text.append(String.join(separator, cells)).append('\n');
    }
    return text.toString();
  }

  private List<List<List<String>>> blockLayouts() {
    List<List<Quantity>> pairs = new ArrayList<>(List.of(List.of(FROM, TO)));
    // The last two, the range and the amplitude, say the same.
    for (int i = 0; i < CYCLE.size() - 2; i++) {
      for (int j = i + 1; j < CYCLE.size(); j++) {
        pairs.add(List.of(CYCLE.get(i), CYCLE.get(j)));
      }
    }
    List<List<List<String>>> layouts = new ArrayList<>();
    for (List<Quantity> pair : pairs) {
      for (int order = 0; order < 6; order++) {
        List<Quantity> columns = new ArrayList<>(pair);
        Collections.rotate(columns, order % 2);
        columns.add(order / 2, COUNT);
        layouts.add(table(columns));
      }
    }
    for (int extra = 3; extra <= CYCLE.size(); extra++) {
      List<Quantity> columns = new ArrayList<>(CYCLE);
      Collections.shuffle(columns, random);
      columns.subList(extra, columns.size()).clear();
      columns.add(random.nextInt(extra), COUNT);
      layouts.add(table(columns));
    }
    List<List<String>> plain =
        table(List.of(CYCLE.get(0), CYCLE.get(1), COUNT)).subList(1, MAX.length + 1);
    layouts.add(plain);
    layouts.add(under(List.of("1", "6"), plain));
    List<List<String>> two = under(List.of("1", "2"), plain);
    two.add(3, List.of("2", "4"));
    layouts.add(two);
    return layouts;
  }

  private List<List<String>> table(List<Quantity> columns) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(columns.stream().map(q -> q.names.get(random.nextInt(q.names.size()))).toList());
    for (double max : MAX) {
      rows.add(columns.stream().map(q -> number(q.value.applyAsDouble(max, MIN))).toList());
    }
    return rows;
  }

  private static List<List<List<String>>> sequenceLayouts() {
    List<String> points = new ArrayList<>();
    for (double max : MAX) {
      points.addAll(List.of(number(MIN), number(max)));
    }
    List<List<String>> timed = new ArrayList<>();
    List<List<String>> swapped = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      timed.add(List.of(number(i), points.get(i)));
      swapped.add(List.of(points.get(i), number(0.5 * i)));
    }
    return List.of(
        wrapped(points, 1),
        wrapped(points, 4),
        wrapped(points, 5),
        under(List.of("Load (kN)"), wrapped(points, 1)),
        under(List.of("12"), wrapped(points, 1)),
        under(List.of("valley", "peak"), wrapped(points, 2)),
        timed,
        swapped,
        under(List.of("index", "strain"), timed),
        under(List.of("Axial force F [kN]", "Time t [s]"), swapped));
  }

  private static List<List<String>> wrapped(List<String> points, int width) {
    return IntStream.iterate(0, i -> i < points.size(), i -> i + width)
        .mapToObj(i -> points.subList(i, Math.min(points.size(), i + width)))
        .toList();
  }

  private static List<List<String>> under(List<String> first, List<List<String>> rest) {
    List<List<String>> rows = new ArrayList<>(List.of(first));
    rows.addAll(rest);
    return rows;
  }

  /** Every value of this spectrum is exact to three decimals. */
  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(1000 * value), 3).stripTrailingZeros().toPlainString();
  }
}
