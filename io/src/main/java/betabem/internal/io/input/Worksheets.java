package betabem.internal.io.input;

import static betabem.internal.io.input.WorkbookParts.attribute;
import static betabem.internal.io.input.WorkbookParts.isTrue;
import static betabem.internal.io.input.WorkbookParts.nextChild;
import static betabem.internal.io.input.WorkbookParts.nextElement;
import static betabem.internal.io.input.WorkbookParts.skip;

import betabem.internal.io.CellEscapes;
import betabem.internal.io.input.WorkbookParts.Relationship;
import betabem.solver.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads the visible sheets of an xlsx workbook. A formula gives its saved result.
 *
 * <p>The parts are walked here with a streaming XML parser, because fastexcel's reader refuses
 * Strict Open XML, ISO dates and a workbook without styles, and is slow on a million rows.
 */
final class Worksheets {
  /** A visible worksheet, and what messages call it. */
  private record Tab(String source, String part) {}

  private interface Job {
    void run(Worksheets book) throws IOException, XMLStreamException;
  }

  /** As many as a {@link CellGrid} holds. */
  private static final int MAX_STRING_CHARACTERS = 100_000_000;

  /** Every sheet is held while the table is sought, so together they may have this many cells. */
  private static final long MAX_CELLS = 2L * CellGrid.MAX_CELLS;

  private final String name;
  private final WorkbookParts parts;
  private final List<Tab> tabs = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final DateStyles dates;
  private boolean from1904;

  /** A script that cannot calculate may save 0 for every formula, and ask for a calculation. */
  private boolean awaitsCalculation;

  private Worksheets(String name, WorkbookParts parts) throws IOException, XMLStreamException {
    this.name = name;
    this.parts = parts;
    String book = find(parts.relationships(""), "officeDocument").orElse("xl/workbook.xml");
    List<Relationship> links = parts.relationships(book);
    parts.read(book, xml -> readBook(xml, links));
    if (tabs.isEmpty()) {
      throw new InvalidInputException(name + " has no visible worksheet");
    }
    dates = new DateStyles(from1904);
    readIfPresent(find(links, "styles").orElse("xl/styles.xml"), dates::read);
    readIfPresent(find(links, "sharedStrings").orElse("xl/sharedstrings.xml"), this::readStrings);
  }

  static List<CellGrid> read(String name, byte[] bytes) {
    List<CellGrid> grids = new ArrayList<>();
    open(name, bytes, book -> grids.addAll(book.grids()));
    return grids;
  }

  /** Refuses too many rows of numbers under the first header that scores best. */
  static void checkRows(
      String name, byte[] bytes, ToIntFunction<List<String>> score, int limit, String cause) {
    open(
        name,
        bytes,
        book -> {
          Tab best = null;
          int bestScore = 0;
          int headerLine = 0;
          for (Tab tab : book.tabs) {
            CellGrid top = book.readSheet(tab, CellGrid.TITLE_ROWS, false).grid();
            for (int row = 0; row < top.size(); row++) {
              int points = score.applyAsInt(top.row(row));
              if (points > bestScore) {
                best = tab;
                bestScore = points;
                headerLine = top.line(row);
              }
            }
          }
          if (best != null) {
            book.checkRows(best, headerLine, limit, cause);
          }
        });
  }

  private void checkRows(Tab tab, int headerLine, int limit, String cause) throws IOException {
    if (parts.size(tab.part()) > (long) limit * RowCounter.SHORTEST_ROW) {
      try (InputStream sheet = parts.open(tab.part())) {
        int line = RowCounter.firstExcess(sheet, headerLine, limit);
        if (line > 0) {
          throw InvalidInputException.at(tab.source(), line, cause);
        }
      }
    }
  }

  private static void open(String name, byte[] bytes, Job job) {
    try (WorkbookParts parts = new WorkbookParts(name, bytes)) {
      job.run(new Worksheets(name, parts));
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // A damaged file shows in exceptions of many kinds.
      throw new InvalidInputException(
          name + " is damaged, or is not an xlsx workbook; save it as .xlsx or .csv");
    }
  }

  private static Optional<String> find(List<Relationship> links, String kind) {
    return links.stream()
        .filter(link -> link.kind().equals(kind))
        .map(Relationship::part)
        .findFirst();
  }

  private void readIfPresent(String part, WorkbookParts.Reader reader)
      throws IOException, XMLStreamException {
    if (parts.has(part)) {
      parts.read(part, reader);
    }
  }

  private List<CellGrid> grids() throws IOException, XMLStreamException {
    List<SheetCells> sheets = new ArrayList<>();
    long cells = 0;
    for (Tab tab : tabs) {
      checkRows(tab, 0, CellGrid.MAX_ROWS, "the table is too large; the limit is 5e6 rows");
      SheetCells sheet = readSheet(tab, Integer.MAX_VALUE, awaitsCalculation);
      sheets.add(sheet);
      cells += sheet.grid().cells();
      if (cells > MAX_CELLS) {
        throw new InvalidInputException(
            name + " is too large; the limit is 4e7 cells in all its visible sheets");
      }
    }
    boolean calculated = sheets.stream().anyMatch(SheetCells::calculated);
    for (int i = 0; i < sheets.size(); i++) {
      if (calculated && sheets.get(i).doubted()) {
        sheets.set(i, readSheet(tabs.get(i), Integer.MAX_VALUE, false));
      }
    }
    return sheets.stream().map(SheetCells::grid).toList();
  }

  /** Reads a sheet, up to a number of rows that are not blank. */
  private SheetCells readSheet(Tab tab, int rows, boolean doubtZeros)
      throws IOException, XMLStreamException {
    CellGrid grid = new CellGrid(tab.source(), CellGrid.Layout.WORKSHEET);
    SheetCells sheet = new SheetCells(grid, strings, dates, doubtZeros);
    if (rows == Integer.MAX_VALUE) {
      parts.read(tab.part(), xml -> sheet.read(xml, rows));
    } else {
      parts.readStart(tab.part(), xml -> sheet.read(xml, rows));
    }
    return sheet;
  }

  private void readBook(XMLStreamReader xml, List<Relationship> links) throws XMLStreamException {
    if (!nextElement(xml) || !xml.getLocalName().equals("workbook")) {
      throw new XMLStreamException("another kind of document");
    }
    while (nextElement(xml)) {
      switch (xml.getLocalName()) {
        case "workbookPr" -> from1904 |= isTrue(attribute(xml, "date1904"));
        case "calcPr" -> awaitsCalculation = isTrue(attribute(xml, "fullCalcOnLoad"));
        case "sheet" -> {
          if (List.of("", "visible").contains(attribute(xml, "state"))) {
            String id = attribute(xml, "id");
            Relationship link =
                links.stream().filter(l -> l.id().equals(id)).findAny().orElseThrow();
            if (link.kind().equals("worksheet")) {
              String title = CellEscapes.unescape(attribute(xml, "name"));
              tabs.add(new Tab(name + ", sheet " + title, link.part()));
            }
          }
        }
        default -> {}
      }
    }
  }

  private void readStrings(XMLStreamReader xml) throws XMLStreamException {
    long characters = 0;
    nextElement(xml);
    while (nextChild(xml)) {
      if (!xml.getLocalName().equals("si")) {
        skip(xml);
        continue;
      }
      String text = SheetCells.string(xml);
      strings.add(text);
      characters += Math.max(1, text.length());
      if (characters > MAX_STRING_CHARACTERS) {
        throw new InvalidInputException(name + " has too much text; the limit is 1e8 characters");
      }
    }
  }
}
