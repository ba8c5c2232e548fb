package betabem.verify.internal.suites;

import betabem.internal.io.output.Column;
import betabem.internal.io.output.Sheet;
import betabem.internal.solver.Numbers;
import betabem.internal.verify.Statistics;
import betabem.internal.verify.Suite;
import betabem.templates.OffsetHole;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out an {@link Erratum} as tables. */
final class ErratumSections {
  private ErratumSections() {}

  static List<Suite.Section> of(Erratum erratum) {
    List<Erratum.Region> bands = new ArrayList<>(erratum.byReach());
    bands.add(erratum.overall());
    List<Suite.Section> sections = new ArrayList<>();
    sections.add(
        new Suite.Section(
            "erratum_by_reach",
            "Erratum: published over ours, so below 1 is unsafe. share_low is over 1.5% too low.\n"
                + "The reach is the larger of (r + cL)/d and (r + cR)/(2W - d).",
            regions(bands)));
    sections.add(
        new Suite.Section(
            "erratum_by_length",
            "Erratum by the tip's own crack length, where the reach is under " + Erratum.FAR + ":",
            regions(erratum.byLength())));
    sections.add(
        new Suite.Section("erratum_by_table", "Erratum by table:", regions(erratum.byTable())));
    sections.addAll(study("worst_cell", "the worst cell", erratum.worstCellStudy()));
    sections.addAll(
        study("disputed_case", "the case disputed in Section 6.4", Erratum.disputedCaseStudy()));
    return sections;
  }

  private static Sheet regions(List<Erratum.Region> regions) {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.of("region"),
                Column.of("count"),
                Column.rounded("mean", 4),
                Column.rounded("share_low", 3),
                Column.rounded("highest", 4),
                Column.rounded("lowest", 4)));
    Stream.of("lowest_at", "d_w", "r_w", "cl_r", "cr_r").map(Column::of).forEach(columns::add);
    return Sheet.lazy(
        columns,
        regions.size(),
        i -> {
          Erratum.Region region = regions.get(i);
          Statistics s = region.statistics();
          Erratum.Cell c = region.worst();
          return Arrays.asList(
              region.name(),
              s.count(),
              s.mean(),
              region.shareLow(),
              s.highest(),
              s.lowest(),
              c.quantity(),
              c.dW(),
              c.rW(),
              c.clR(),
              c.crR());
        });
  }

  private static List<Suite.Section> study(String key, String name, Erratum.Study study) {
    OffsetHole hole = study.hole();
    String geometry =
        Stream.of(hole.dW(), hole.rW(), hole.clR(), hole.crR())
            .map(Numbers::plain)
            .collect(Collectors.joining(", "));
    List<List<@Nullable Object>> steps = new ArrayList<>();
    for (Erratum.Step step : study.steps()) {
      steps.add(Arrays.asList(step.tolerance(), step.fa(), step.error()));
    }
    List<List<@Nullable Object>> sources = new ArrayList<>();
    study
        .published()
        .forEach((source, fa) -> sources.add(Arrays.asList(source, fa, fa / study.converged())));
    return List.of(
        new Suite.Section(
            key + "_convergence",
            "Convergence of " + name + ", at (d/W, r/W, cL/r, cR/r) = (" + geometry + "):",
            Sheet.of(
                List.of(
                    Column.of("tolerance"),
                    Column.rounded(study.quantity(), 12),
                    Column.rounded("error", 2)),
                steps)),
        new Suite.Section(
            key + "_published",
            "Published for it:",
            Sheet.of(
                List.of(Column.of("source"), Column.of("published"), Column.rounded("ratio", 4)),
                sources)));
  }
}
