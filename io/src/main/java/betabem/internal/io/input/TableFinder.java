package betabem.internal.io.input;

import betabem.internal.io.TextFile;
import betabem.solver.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** Tells a file's format by its contents, and finds the sheet and row where its table starts. */
final class TableFinder {
  /** A table's place, and a warning for each other sheet that would have done as well. */
  record Start(CellGrid grid, int row, List<String> warnings) {}

  private TableFinder() {}

  /** Finds the first row that scores best; {@code sought} names such a row for a message. */
  static Start find(Path file, ToIntFunction<List<String>> score, String sought) {
    Start best = null;
    int bestScore = 0;
    for (CellGrid grid : grids(file, score)) {
      boolean noted = false;
      for (int row = 0; row < Math.min(grid.size(), CellGrid.TITLE_ROWS); row++) {
        int points = score.applyAsInt(grid.row(row));
        if (points > bestScore) {
          best = new Start(grid, row, new ArrayList<>());
          bestScore = points;
          noted = true;
        } else if (best != null && points == bestScore && !noted) {
          best.warnings.add(passedOver(grid));
          noted = true;
        }
      }
    }
    if (best == null) {
      throw InvalidInputException.at(file.toString(), 1, "found no " + sought);
    }
    return best;
  }

  private static List<CellGrid> grids(Path file, ToIntFunction<List<String>> score) {
    String name = file.toString();
    byte[] bytes = TextFile.bytes(file);
    return isWorkbook(name, bytes)
        ? Worksheets.read(name, bytes)
        : List.of(DelimitedText.read(name, text(name, bytes), score));
  }

  static String passedOver(CellGrid sheet) {
    return sheet.source + " was not read; only the first such sheet is";
  }

  /** Tells a workbook from a text, and refuses a workbook that cannot be read. */
  static boolean isWorkbook(String name, byte[] bytes) {
    if (TextFile.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InvalidInputException(
          name + " is an old .xls workbook, or has a password; save it as plain .xlsx or .csv");
    }
    return TextFile.startsWith(bytes, 'P', 'K', 3, 4);
  }

  static String text(String name, byte[] bytes) {
    String text = TextFile.decode(name, bytes);
    if (text.isBlank()) {
      throw new InvalidInputException(name + " is empty");
    }
    return text;
  }
}
