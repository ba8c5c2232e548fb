package betabem.internal.io.input;

import betabem.internal.io.input.CellGrid.Layout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the rows of numbers, and their separator, in a file whose header does not show them. */
final class NumberSearch {
  /** "1,5 100,0" holds two decimal commas far more often than a number with a space in it. */
  private static final List<Layout> PREFERRED =
      List.of(Layout.TAB, Layout.SEMICOLON, Layout.BAR, Layout.SPACES, Layout.COMMA);

  /** No column writes 05 or -0, but the two parts of a number do. */
  private static final Pattern PART = Pattern.compile("0\\d.*|-0");

  /** One way to split a file, and the rows that then hold only numbers. */
  private record Split(CellGrid grid, List<Integer> rows) {
    static Split of(CellGrid grid) {
      return new Split(
          grid,
          IntStream.range(0, Math.min(grid.size(), DelimitedText.SAMPLE_ROWS))
              .filter(grid::holdsOnlyNumbers)
              .boxed()
              .toList());
    }

    int width() {
      return rows.stream().mapToInt(grid::filled).max().orElse(0);
    }

    /** The first row may be a count and the last one short, so they are left aside. */
    boolean isRagged() {
      int width = width();
      return IntStream.range(1, rows.size() - 1).anyMatch(i -> grid.filled(rows.get(i)) < width);
    }

    boolean isFull() {
      int width = width();
      return rows.stream().allMatch(row -> grid.filled(row) == width);
    }

    boolean hasCell(Predicate<String> test) {
      return rows.stream()
          .anyMatch(row -> grid.row(row).subList(0, grid.filled(row)).stream().anyMatch(test));
    }

    /** Unless told otherwise, pandas numbers both the columns and the rows from 0. */
    boolean hasDefaultLabels() {
      return rows.size() > 2
          && rows.get(0) == 0
          && grid.indent(0) == 1
          && isFull()
          && IntStream.range(1, width()).allMatch(j -> isNumeral(grid.cell(0, j), j - 1))
          && IntStream.range(1, rows.size()).allMatch(i -> isNumeral(grid.cell(i, 0), i - 1));
    }

    private static boolean isNumeral(String cell, int number) {
      return cell.equals(Integer.toString(number));
    }

    boolean firstColumnRises() {
      NumberStyle style = new NumberStyle(false);
      double[] first =
          rows.stream()
              .filter(row -> grid.filled(row) > 1)
              .mapToDouble(row -> style.value(grid.cell(row, 0)))
              .toArray();
      return first.length > 2
          && IntStream.range(1, first.length).allMatch(i -> first[i] > first[i - 1]);
    }
  }

  private final List<String> lines;
  private final Predicate<Heading> known;
  private final int least;
  private final List<String> warnings = new ArrayList<>();

  /** {@code lines} are those of a text, or none for a workbook. */
  NumberSearch(List<String> lines, Predicate<Heading> known, int least) {
    this.lines = lines;
    this.known = known;
    this.least = least;
  }

  /** Returns the first row of numbers, or null if there is none. A header is taken if wanted. */
  @Nullable DataStart find(List<CellGrid> grids, boolean headerWanted) {
    List<Split> splits =
        grids.stream()
            .sorted(Comparator.comparingInt(grid -> PREFERRED.indexOf(grid.layout)))
            .map(Split::of)
            .filter(split -> split.width() >= least && split.rows.get(0) < CellGrid.TITLE_ROWS)
            .toList();
    if (splits.isEmpty()) {
      return null;
    }
    for (Split indexed : lines.isEmpty() ? splits.subList(0, 1) : splits) {
      if (indexed.hasDefaultLabels()) {
        return new DataStart(indexed.grid, 1, 1, List.of(), "", indexed.grid.line(1), warnings);
      }
    }
    Split split = lines.isEmpty() ? firstSheet(splits) : separator(splits);
    CellGrid grid = split.grid;
    int margin = split.rows.stream().mapToInt(grid::indent).min().orElse(0);
    return new TitleLines(grid, lines, known)
        .above(split.rows.get(0), margin, split.width() - margin, headerWanted, warnings);
  }

  private Split firstSheet(List<Split> sheets) {
    Split first = sheets.stream().filter(s -> s.rows.size() > 1).findFirst().orElse(sheets.get(0));
    sheets.stream()
        .filter(sheet -> !sheet.equals(first))
        .forEach(sheet -> warnings.add(TableFinder.passedOver(sheet.grid)));
    return first;
  }

  private Split separator(List<Split> splits) {
    Split single = fullest(splits.stream().filter(split -> split.width() == 1).toList());
    Split several = fullest(splits.stream().filter(split -> split.width() > 1).toList());
    if (several == null) {
      return single == null ? splits.get(0) : single;
    }
    if (several.grid.layout == Layout.TAB && several.hasCell(String::isEmpty)) {
      // Several tabs in a row may only line the columns up.
      for (Split split : splits) {
        if (split.grid.layout == Layout.SPACES && split.isFull()) {
          return split;
        }
      }
    }
    return single == null ? several : singleOrSeveral(single, several);
  }

  private static @Nullable Split fullest(List<Split> splits) {
    return splits.stream().reduce((a, b) -> b.rows.size() > a.rows.size() ? b : a).orElse(null);
  }

  /** Settles rows such as "1,90" and "100 200", which may be one number or two. */
  private Split singleOrSeveral(Split single, Split several) {
    boolean commas = several.grid.layout == Layout.COMMA;
    int ones = single.rows.size();
    int all = several.rows.size();
    if (ones != all) {
      // One mistyped row must not turn every decimal comma into a separator.
      boolean mistyped = commas && several.isRagged() && 2 * ones > all;
      return ones > all || mistyped ? single : several;
    }
    if (several.firstColumnRises() && !several.isRagged()) {
      return several;
    }
    boolean pairs = commas && several.width() == 2;
    if (several.hasCell(PART.asMatchPredicate()) || (pairs && !several.isFull())) {
      return single;
    }
    int first = several.rows.get(0);
    if (pairs && first > 0 && isPairOfNames(lines.get(several.grid.line(first - 1) - 1))) {
      return several;
    }
    boolean whole = pairs || several.isRagged();
    int row = several.rows.stream().filter(r -> several.grid.filled(r) > 1).findFirst().orElse(0);
    int line = several.grid.line(row);
    warnings.add(
        several.grid.at(
            line,
            "'%.40s' is ambiguous: it could be one number%s or several columns, and was read as %s;"
                    .formatted(
                        lines.get(line - 1).strip(),
                        pairs ? " with a decimal comma" : "",
                        whole ? "one number" : "columns")
                + " add a header that names each column"));
    return whole ? single : several;
  }

  /** Prose has a space after its comma, and a header of two columns seldom does. */
  private static boolean isPairOfNames(String line) {
    return line.matches("[^,]+,[^,\\s][^,]*");
  }
}
