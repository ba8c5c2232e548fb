package betabem.internal.verify.report;

import betabem.internal.io.output.Column;
import betabem.internal.io.output.Sheet;
import betabem.solver.Tolerance;
import betabem.tables.PlateTables;
import betabem.tables.TableRow;
import betabem.templates.Betas;
import betabem.templates.OffsetHole;
import betabem.verify.internal.suites.Erratum;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the page's curves, erratum and table browser read. */
final class TableData {
  private TableData() {}

  /** Returns each feasible point, with the number of its published table and its values there. */
  static Sheet entries(PlateTables tables, Erratum erratum, Tolerance tolerance) {
    Map<List<Double>, Integer> numbers = new HashMap<>();
    Map<List<Double>, Double> left = new HashMap<>();
    Map<List<Double>, Double> right = new HashMap<>();
    for (Erratum.Cell c : erratum.cells()) {
      numbers.put(List.of(c.dW(), c.rW()), c.table());
      (c.quantity().equals("fa_l") ? left : right)
          .put(List.of(c.dW(), c.rW(), c.clR(), c.crR()), c.published());
    }
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (TableRow row : tables.rows()) {
      Betas b = row.betas().orElse(null);
      if (b != null) {
        List<Double> at =
            Stream.of(row.dW(), row.rW(), row.clR(), row.crR())
                .map(BigDecimal::doubleValue)
                .toList();
        List<@Nullable Object> cells = new ArrayList<>(at);
        cells.addAll(Arrays.asList(numbers.get(at.subList(0, 2)), left.get(at), right.get(at)));
        cells.addAll(List.of(b.faL(), b.faR(), b.fcL(), b.fcR()));
        rows.add(cells);
      }
    }
    return Sheet.of(
        Stream.concat(
                Stream.of("d_w", "r_w", "cl_r", "cr_r", "table", "published_l", "published_r")
                    .map(Column::of),
                Stream.of("fa_l", "fa_r", "fc_l", "fc_r")
                    .map(name -> Column.result(name, tolerance)))
            .toList(),
        rows);
  }

  static Map<String, Object> region(Erratum.Region region) {
    return new TreeMap<>(
        Map.of(
            "name", region.name(),
            "count", region.statistics().count(),
            "mean", region.statistics().mean(),
            "lowest", region.statistics().lowest(),
            "share_low", region.shareLow()));
  }

  static Map<String, Object> study(String name, Erratum.Study study) {
    OffsetHole hole = study.hole();
    return new TreeMap<>(
        Map.of(
            "name", name,
            "geometry", List.of(hole.dW(), hole.rW(), hole.clR(), hole.crR()),
            "quantity", study.quantity(),
            "published", study.published(),
            "steps",
                study.steps().stream()
                    .map(s -> List.of(s.tolerance(), s.fa(), s.error()))
                    .toList()));
  }
}
