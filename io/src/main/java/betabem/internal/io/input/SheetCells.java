package betabem.internal.io.input;

import static betabem.internal.io.input.WorkbookParts.attribute;
import static betabem.internal.io.input.WorkbookParts.isTrue;
import static betabem.internal.io.input.WorkbookParts.nextChild;
import static betabem.internal.io.input.WorkbookParts.nextElement;
import static betabem.internal.io.input.WorkbookParts.skip;

import betabem.internal.io.CellEscapes;
import betabem.internal.solver.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one worksheet into a grid (ECMA-376, part 1, 18.3.1). */
final class SheetCells {
  private static final Pattern MIDNIGHT = Pattern.compile("(?<=\\d)T00:00(:00(\\.0+)?)?Z?$");

  /** The format's last column, XFD. */
  private static final int LAST_COLUMN = 16_383;

  /** Text of this length has no more digits than {@link Numbers#plain} prints. */
  private static final int PLAIN_LENGTH = 15;

  private final CellGrid grid;
  private final List<String> strings;
  private final DateStyles dates;
  private final boolean doubtZeros;
  private final List<String> cells = new ArrayList<>();
  private final BitSet numbers = new BitSet();
  private boolean doubted;
  private boolean calculated;

  /** With {@code doubtZeros}, a formula's result of 0 counts as none. */
  SheetCells(CellGrid grid, List<String> strings, DateStyles dates, boolean doubtZeros) {
    this.grid = grid;
    this.strings = strings;
    this.dates = dates;
    this.doubtZeros = doubtZeros;
  }

  CellGrid grid() {
    return grid;
  }

  /** Tells whether a formula's 0 was taken for a placeholder. */
  boolean doubted() {
    return doubted;
  }

  /** Tells whether a formula gave another number, which shows that formulas were calculated. */
  boolean calculated() {
    return calculated;
  }

  /** Reads a worksheet part, up to a number of rows that are not blank. */
  void read(XMLStreamReader xml, int rows) throws XMLStreamException {
    while (nextElement(xml)) {
      if (xml.getLocalName().equals("sheetData")) {
        int line = 0;
        while (grid.size() < rows && nextChild(xml)) {
          String given = attribute(xml, "r");
          line = given.isEmpty() ? line + 1 : Integer.parseInt(given);
          readRow(xml);
          grid.add(line, cells, numbers);
        }
        return;
      }
    }
  }

  /** Reads a shared or inline string, which may be runs of rich text, without its phonetic aids. */
  static String string(XMLStreamReader xml) throws XMLStreamException {
    return clean(runs(xml));
  }

  private static String runs(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    while (nextChild(xml)) {
      switch (xml.getLocalName()) {
        case "t" -> text.append(CellEscapes.unescape(xml.getElementText()));
        case "r" -> text.append(runs(xml));
        default -> skip(xml);
      }
    }
    return text.toString();
  }

  /** Line breaks become line feeds, as they do in a text file. */
  private static String clean(String text) {
    return CellGrid.trim(text.replace("\r\n", "\n").replace('\r', '\n'));
  }

  private void readRow(XMLStreamReader xml) throws XMLStreamException {
    cells.clear();
    numbers.clear();
    int column = -1;
    while (nextChild(xml)) {
      if (xml.getLocalName().equals("c")) {
        column = readCell(xml, column + 1);
      } else {
        skip(xml);
      }
    }
  }

  /** Returns the cell's column, which is {@code next} unless the cell gives its place. */
  private int readCell(XMLStreamReader xml, int next) throws XMLStreamException {
    int column = next;
    int style = 0;
    String type = "n";
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      switch (xml.getAttributeLocalName(i)) {
        case "r" -> column = column(xml.getAttributeValue(i));
        case "s" -> style = Integer.parseInt(xml.getAttributeValue(i));
        case "t" -> type = xml.getAttributeValue(i);
        default -> {}
      }
    }
    String formula = null;
    String value = null;
    while (nextChild(xml)) {
      switch (xml.getLocalName()) {
        case "v" -> value = xml.getElementText();
        case "f" -> formula = xml.getElementText();
        case "is" -> {
          value = string(xml);
          type = "inlineStr";
        }
        default -> skip(xml);
      }
    }
    if (formula != null && !isResult(value, type)) {
      put(column, "=" + formula);
    } else if (value != null && !value.isBlank()) {
      put(column, text(column, value, type, style));
    }
    return column;
  }

  /** An empty text is a result, but an empty number is the lack of one. */
  private boolean isResult(@Nullable String value, String type) {
    if (value == null || value.isBlank()) {
      return value != null && (type.equals("str") || type.equals("inlineStr"));
    }
    boolean placeholder = doubtZeros && value.equals("0") && type.equals("n");
    doubted |= placeholder;
    calculated |= type.equals("n") && !value.equals("0");
    return !placeholder;
  }

  private String text(int column, String value, String type, int style) {
    return switch (type) {
      case "n" -> number(column, value.strip(), style);
      case "s" -> strings.get(Integer.parseInt(value.strip()));
      case "inlineStr" -> value;
      case "b" -> String.valueOf(isTrue(value.strip()));
      case "d" -> MIDNIGHT.matcher(value.strip()).replaceFirst("");
      // A newer error, such as #SPILL!, must not turn its row into a comment.
      case "e" -> (InputTable.COMMENT.matcher(value).lookingAt() ? "error " : "") + value.strip();
      default -> clean(CellEscapes.unescape(value));
    };
  }

  private String number(int column, String value, int style) {
    if (!dates.isDate(style) && isPlain(value)) {
      numbers.set(column);
      return value;
    }
    double number = parse(value);
    if (!Double.isFinite(number)) {
      return value;
    }
    if (dates.isDate(style)) {
      return dates.text(number);
    }
    numbers.set(column);
    return Numbers.plain(number);
  }

  private void put(int column, String text) {
    if (!text.isEmpty()) {
      while (cells.size() <= column) {
        cells.add("");
      }
      cells.set(column, text);
    }
  }

  /** Gives NaN for what is no number; Java alone would take 1d and 1f for 1. */
  private static double parse(String value) {
    try {
      return Character.isLetter(value.charAt(value.length() - 1))
          ? Double.NaN
          : Double.parseDouble(value);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /**
   * Tells whether {@link Numbers#plain} would print this text again, which saves most cells that.
   */
  private static boolean isPlain(String value) {
    int start = value.charAt(0) == '-' ? 1 : 0;
    int end = value.length();
    int point = value.indexOf('.');
    for (int i = start; i < end; i++) {
      if (i != point && (value.charAt(i) < '0' || value.charAt(i) > '9')) {
        return false;
      }
    }
    if (end == start || end > PLAIN_LENGTH || point == start) {
      return false;
    }
    boolean leadingZero = value.charAt(start) == '0';
    if (point < 0) {
      return !leadingZero || end == 1;
    }
    return value.charAt(end - 1) > '0'
        && (!leadingZero || (point == start + 1 && !value.startsWith("0000", point + 1)));
  }

  /** Returns the column of a place such as AB12, counted from 0. */
  private static int column(String place) throws XMLStreamException {
    int column = 0;
    for (int i = 0; i < place.length() && place.charAt(i) >= 'A' && column <= LAST_COLUMN; i++) {
      column = 26 * column + Character.toUpperCase(place.charAt(i)) - 'A' + 1;
    }
    if (column == 0 || column > LAST_COLUMN + 1) {
      throw new XMLStreamException("no cell is at " + place);
    }
    return column - 1;
  }
}
