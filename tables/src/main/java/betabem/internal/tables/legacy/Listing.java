package betabem.internal.tables.legacy;

import betabem.internal.solver.Numbers;
import betabem.internal.tables.legacy.ListingLine.ListedCase;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The description of a file of fixed-width columns, and the one routine that prints such a file.
 *
 * @param width the characters in a column
 * @param summary gives the text between a block's rows and its count
 */
record Listing(
    int width,
    List<Block> blocks,
    List<Field> fields,
    Function<List<ListingLine>, String> summary) {
  /** Cases that are printed under one caption and one line of headings. */
  record Block(String caption, List<ListedCase> cases) {}

  /** A column. A value that is not finite is printed as NA. */
  record Field(String heading, ToDoubleFunction<ListingLine> value) {
    Field as(String other) {
      return new Field(other, value);
    }

    /** Returns the ratio to another column, headed with both names. */
    Field over(Field other) {
      return new Field(
          heading + "/" + other.heading,
          row -> value.applyAsDouble(row) / other.value.applyAsDouble(row));
    }
  }

  static Listing of(int width, List<Block> blocks, Field... fields) {
    return new Listing(width, blocks, List.of(fields), rows -> "");
  }

  Listing withSummary(Function<List<ListingLine>, String> text) {
    return new Listing(width, blocks, fields, text);
  }

  List<Geometry> geometries() {
    return blocks.stream()
        .flatMap(block -> block.cases.stream())
        .map(ListedCase::geometry)
        .toList();
  }

  /** Returns the file's text, given the solutions in the order of {@link #geometries}. */
  String print(List<BetaFactors> solutions) {
    Iterator<BetaFactors> next = solutions.iterator();
    StringBuilder out = new StringBuilder();
    for (Block block : blocks) {
      out.append(out.isEmpty() ? "" : "\n").append(block.caption);
      line(out, Field::heading, "ierror");
      List<ListingLine> rows =
          block.cases.stream().map(given -> new ListingLine(given, next.next())).toList();
      for (ListingLine row : rows) {
        line(out, field -> number(field.value.applyAsDouble(row)), "0");
      }
      out.append(summary.apply(rows)).append("\nNumber of MFADD evaluations = ");
      out.append(padded(Integer.toString(rows.size()), 12)).append('\n');
    }
    return out.toString();
  }

  private void line(StringBuilder out, Function<Field, String> cell, String last) {
    for (Field field : fields) {
      out.append(padded(cell.apply(field), width));
    }
    out.append(padded(last, width)).append('\n');
  }

  static String number(double value) {
    return Double.isFinite(value) ? Numbers.fixed(value, 6) : "NA";
  }

  static String padded(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }
}
