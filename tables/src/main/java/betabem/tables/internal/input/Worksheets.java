package betabem.tables.internal.input;

import betabem.solver.InvalidInputException;
import betabem.tables.internal.Numbers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the visible sheets of an xlsx workbook. A formula gives its saved result. */
final class Worksheets {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
  private static final Pattern DATE_CODES = Pattern.compile("(?i)[dmy]");

  private Worksheets() {}

  static List<Grid> read(String name, byte[] bytes) {
    List<Grid> grids = new ArrayList<>();
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
      for (Sheet sheet : book.getSheets().toList()) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
          Grid grid = new Grid(name + ", sheet " + sheet.getName(), Grid.Layout.WORKSHEET);
          try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row -> add(row, grid));
          }
          grids.add(grid);
        }
      }
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports a damaged file with exceptions of many kinds.
      throw new InvalidInputException(
          name + " is damaged, or is not an xlsx workbook; save it as .xlsx or .csv");
    }
    return grids;
  }

  private static void add(Row row, Grid grid) {
    List<String> cells = new ArrayList<>();
    BitSet numbers = new BitSet();
    for (Cell cell : row) {
      if (cell == null) {
        cells.add("");
      } else if (!(cell.getValue() instanceof BigDecimal number)) {
        cells.add(Grid.trim(text(cell)));
      } else if (isDate(cell)) {
        // A spreadsheet may have turned 1.5 into 1 May; its serial number must not pass for data.
        cells.add(date(cell, number));
      } else {
        numbers.set(cells.size());
        cells.add(Numbers.plain(number.doubleValue()));
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    grid.add(row.getRowNum(), cells, numbers);
  }

  private static String text(Cell cell) {
    String text = Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
    return text.isEmpty() && cell.getType() == CellType.FORMULA && cell.getValue() == null
        ? "=" + cell.getFormula()
        : text;
  }

  private static String date(Cell cell, BigDecimal serial) {
    return cell.getType() == CellType.NUMBER
        ? cell.asDate().toString().replace("T00:00", "")
        : "date " + serial;
  }

  /** The built-in formats 14 to 22 are dates and times (ECMA-376). */
  private static boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = Objects.toString(cell.getDataFormatString(), "");
    return (id != null && id >= 14 && id <= 22)
        || (!format.equalsIgnoreCase("Standard")
            && DATE_CODES.matcher(LITERALS.matcher(format).replaceAll("")).find());
  }
}
