package betabem.internal.io.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.internal.io.output.Column;
import betabem.internal.io.output.OutputFile;
import betabem.internal.io.output.Results;
import betabem.internal.io.output.Sheet;
import betabem.internal.solver.Numbers;
import betabem.solver.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The workbooks are written part by part, since no one library writes all that the format allows.
 */
class WorksheetsTest {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String BOOK = "xl/workbook.xml";
  private static final String STYLES = "xl/styles.xml";
  private static final String SHEET = "xl/worksheets/sheet1.xml";
  private static final String SERIAL = "<c s='1'><v>45413</v></c>";

  private final Map<String, String> parts = new LinkedHashMap<>();

  @TempDir Path folder;

  WorksheetsTest() {
    parts.put("_rels/.rels", links(link("officeDocument", BOOK)));
    parts.put(
        BOOK,
        "<workbook xmlns='%s' xmlns:r='%s'><sheets><sheet name='Cases' r:id='worksheet'/></sheets></workbook>"
            .formatted(MAIN, LINKS));
    parts.put(
        "xl/_rels/workbook.xml.rels",
        links(
            link("worksheet", "worksheets/sheet1.xml")
                + link("styles", "styles.xml")
                + link("sharedStrings", "sharedStrings.xml")));
    parts.put(
        "xl/sharedStrings.xml",
        """
        <sst xmlns='%s'><si><t>rib_x000D_\n4</t></si><si><t/></si>
        <si><r><t>c</t></r><r><rPr><b/></rPr><t>L</t></r><rPh><t>aid</t></rPh></si></sst>"""
            .formatted(MAIN));
    format(0, "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c><v>0.10000000000000001</v></c>                            | 0.1
          <c t='n'><v> 1.5E+2 </v></c>                                 | 150
          <c><v>1d</v></c>                                             | 1d
          <c t='s'><v>0</v></c>                                        | rib~4
          <c t='s'><v>1</v></c>                                        | ``
          <c t='s'><v>2</v></c>                                        | cL
          <c t='inlineStr'><is><r><t>a </t></r><r><t>b</t></r></is></c> | a b
          <c t='inlineStr'><is><t>_x005F_x0041_ _x0024_</t></is></c>   | _x0041_ $
          <c t='inlineStr'><is><t><![CDATA[a<b]]>&amp;</t></is></c>    | a<b&
          <c t='str'><f>A1</f><v>a_x000A_b</v></c>                     | a~b
          <c t='b'><v>1</v></c>                                        | true
          <c t='b'><f>1=2</f><v>0</v></c>                              | false
          <c t='e'><f>1/0</f><v>#DIV/0!</v></c>                        | #DIV/0!
          <c t='e'><v>#SPILL!</v></c>                                  | error #SPILL!
          <c t='d'><v>2024-05-01T00:00:00</v></c>                      | 2024-05-01
          <c t='d'><v>2024-05-01T00:00:30Z</v></c>                     | 2024-05-01T00:00:30Z
          <c><f>1-1</f><v>0</v></c>                                    | 0
          <c t='str'><f>IF(B1="","",B1)</f><v></v></c>                 | ``
          <c t='str'><f>B1</f><v/></c>                                 | ``
          <c><f>B1*2</f></c>                                           | =B1*2
          <c><f>B1*2</f><v/></c>                                       | =B1*2
          <c s='1'/>                                                   | ``
          """)
  void everyKindOfCellGivesWhatItShows(String cell, String text) throws IOException {
    assertEquals(List.of(text.replace('~', '\n'), "7"), row(cell + "<c><v>7</v></c>"));
  }

  @Test
  void builtInFormatsAreDatesAsTheStandardListsThem() throws IOException {
    Set<Integer> dates =
        Set.of(
            14, 15, 16, 17, 18, 19, 20, 21, 22, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 45, 46, 47,
            50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81);
    for (int id = 0; id <= 82; id++) {
      format(id, "");
      assertEquals(List.of(dates.contains(id) ? "2024-05-01" : "45413"), row(SERIAL), "id " + id);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "d-mmm",
        "DD.MM.YYYY",
        "[$-F800]dddd\\,\\ mmmm\\ dd",
        "[$-411]ggge\"年\"",
        "m\"月\"d\"日\";@",
        "[h]",
        "ss.00",
        "[Red][>0]yyyy_)",
        "bbbb"
      })
  void aCustomDateIsNoNumber(String code) throws IOException {
    format(164, code);
    assertEquals(List.of("2024-05-01"), row(SERIAL));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "General",
        "Standard",
        "General_m",
        "General*d",
        "General\" mm\"",
        "General\\m",
        "[Red]General;[Magenta]General",
        "0.00_m_m",
        "0.0 mm",
        "0.00E+00",
        "_-* #,##0.00\\ _D_M_-;\\-* #,##0.00\\ _D_M_-;_-* \"-\"\\ _D_M_-;_-@_-",
        "0_\";\"days\"",
        "[<1]0.000;[Red][>=100]0;0.0",
        "#,##0\\ [$DM-407]",
        "# ?/?",
        "@"
      })
  void paddingTextColoursAndConditionsMakeNoDate(String code) throws IOException {
    format(56, code); // A workbook's own code takes the place of a built-in one.
    assertEquals(List.of("45413"), row(SERIAL));
  }

  @Test
  void datesAreCountedFromTheWorkbooksOwnFirstDay() throws IOException {
    format(22, "");
    String cells = "<c s='1'><v>1.5</v></c><c s='1'><v>0.25</v></c><c s='1'><v>-1</v></c>";
    assertEquals(List.of("1900-01-01T12:00", "06:00", "date -1"), row(cells));
    change(BOOK, "<sheets>", "<workbookPr date1904='true'/><sheets>");
    assertEquals("1904-01-02T12:00", row(cells).get(0));
  }

  @Test
  void strictOpenXmlIsRead() throws IOException {
    format(14, "");
    rows("<row>" + SERIAL + "<c t='s'><v>2</v></c></row>");
    parts.replaceAll(
        (name, xml) ->
            xml.replace(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                .replace(LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships"));
    assertEquals(List.of("2024-05-01", "cL"), grid().row(0));
  }

  @Test
  void stylesAndSharedStringsAreOptional() throws IOException {
    parts.remove(STYLES);
    parts.remove("xl/sharedStrings.xml");
    assertEquals(List.of("45413"), row(SERIAL));
    parts.put("xl/_rels/workbook.xml.rels", links(link("worksheet", "/" + SHEET)));
    assertEquals(List.of("45413"), row(SERIAL));
  }

  @Test
  void partsMayHaveAnyNameAndPrefixAndChartsAndHiddenSheetsArePassedOver() throws IOException {
    parts.put(
        "xl/_rels/workbook.xml.rels",
        links(link("worksheet", "../My%20Data/A.xml") + link("chartsheet", "chart.xml")));
    change(
        BOOK,
        "<sheets>",
        "<sheets><sheet name='c' r:id='chartsheet'/><sheet name='h' state='hidden' r:id='x'/>");
    parts.put(
        "my data/a.xml",
        """
        <x:worksheet xmlns:x='%s'><x:sheetData>
          <x:row r='3'> <x:c r='C3'> <x:v>1</x:v> </x:c> <x:c><x:v>2</x:v></x:c> <x:c r='XFD3'/> </x:row>
          <x:row><x:c><x:v>3</x:v></x:c></x:row>
        </x:sheetData></x:worksheet>"""
            .formatted(MAIN));
    CellGrid grid = grid();
    assertEquals(List.of("", "", "1", "2"), grid.row(0));
    assertEquals(4, grid.line(1));
  }

  @Test
  void zerosThatAwaitCalculationAreNoResults() throws IOException {
    change(BOOK, "</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>");
    String zero = "<c><f>B1</f><v>0</v></c>";
    assertEquals(List.of("=B1", "0"), row(zero + "<c><v>0</v></c>"));
    assertEquals(List.of("0", "2"), row(zero + "<c><f>1+1</f><v>2</v></c>"));
    assertEquals(List.of("=B1", "a"), row(zero + "<c t='str'><f>C1</f><v>a</v></c>"));
  }

  @Test
  void aResultOnAnotherSheetShowsThatAZeroWasCalculated() throws IOException {
    change(BOOK, "</sheets>", "<sheet name='B' r:id='two'/></sheets><calcPr fullCalcOnLoad='1'/>");
    change(
        "xl/_rels/workbook.xml.rels",
        "</Relationships>",
        "<Relationship Id='two' Type='"
            + LINKS
            + "/worksheet' Target='worksheets/two.xml'/></Relationships>");
    rows("<row><c><f>1+1</f><v>2</v></c></row>");
    parts.put("xl/worksheets/two.xml", parts.get(SHEET));
    rows("<row><c><f>B1*0</f><v>0</v></c></row>");
    assertEquals(List.of("0"), Worksheets.read("a.xlsx", bytes()).get(0).row(0));
  }

  @Test
  void theItalianNameOfTheGeneralFormatIsNoDate() throws IOException {
    format(164, "Generale");
    assertEquals(List.of("45413"), row(SERIAL));
  }

  @Test
  void formulasFilledDownPastTheDataEndTheColumn() throws IOException {
    rows(
        """
        <row><c t='str'><v>load</v></c></row><row><c><f>B2</f><v>0.8</v></c></row>
        <row><c t='str'><f>IF(B3="","",B3)</f><v></v></c></row>""");
    Field load = Field.of("load");
    Path file = Files.write(folder.resolve("a.xlsx"), bytes());
    assertArrayEquals(new double[] {0.8}, InputTable.read(file, List.of(load)).numbers(load));
  }

  @Test
  void aNumberIsShownTheSameHoweverItWasStored() throws IOException {
    Random random = new Random(1);
    StringBuilder cells = new StringBuilder();
    List<String> expected = new ArrayList<>();
    while (expected.size() < 1000) {
      StringBuilder digits = new StringBuilder();
      random.ints(1 + random.nextInt(17), 0, 6).forEach(i -> digits.append("000179".charAt(i)));
      if (random.nextBoolean()) {
        digits.insert(random.nextInt(Math.min(3, digits.length()) + 1), '.');
      }
      String stored = (random.nextBoolean() ? "-" : "") + digits;
      cells.append("<c><v>").append(stored).append("</v></c>");
      expected.add(Numbers.plain(Double.parseDouble(stored)));
    }
    assertEquals(expected, row(cells.toString()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "x:"})
  void theRowLimitCountsOnlyRowsOfNumbersUnderTheHeader(String prefix) throws IOException {
    String noNumbers =
        "<row/><row><c s='1'/><c t='s'><v>1</v></c><c><f>A1</f><v></v></c><c><v/></c></row>";
    String numbers = "<row ht='9'><c t='s'><v>0</v></c><c t='n'><v>1</v></c><c><v>2</v></c></row>";
    String rows =
        "<row><c><v>2024</v></c></row><row r='5'><c t='s'><v>2</v></c></row>"
            + (noNumbers + numbers).repeat(2000);
    rows(rows.replaceAll("<(/?)", "<$1" + prefix));
    change(SHEET, "xmlns=", "xmlns:x='" + MAIN + "' xmlns=");
    Path file = Files.write(folder.resolve("a.xlsx"), bytes());
    List<Field> fields = List.of(Field.of("cL"));
    RowLimit.checkWorkbook(file, fields, 2000, "too many");
    RowLimit.checkWorkbook(file, List.of(Field.of("another table")), 10, "too many");
    assertEquals(
        file + ", sheet Cases, line 6005: too many",
        assertThrows(
                InvalidInputException.class,
                () -> RowLimit.checkWorkbook(file, fields, 1999, "too many"))
            .getMessage());
  }

  @Test
  void aChangedDigitOrACutIsDamage() throws IOException {
    rows("<row>" + SERIAL + "</row>");
    String whole = new String(bytes(), StandardCharsets.ISO_8859_1);
    for (String damaged : List.of(whole.replace("45413", "45418"), whole.substring(0, 900))) {
      byte[] bytes = damaged.getBytes(StandardCharsets.ISO_8859_1);
      String message =
          assertThrows(InvalidInputException.class, () -> Worksheets.read("a", bytes)).getMessage();
      assertTrue(message.startsWith("a is damaged"), message);
    }
  }

  @Test
  void ourOwnWorkbookGivesItsTextBack() throws IOException {
    List<String> texts =
        List.of("_x000D_", "_x0041_x0042_", "_x0041\b", "a\bb", "a\nb", "_x12_ 𝜎");
    List<Column> columns = texts.stream().map(Column::of).toList();
    Path file = folder.resolve("out.xlsx");
    Results.table("rows", Sheet.lazy(columns, 1, row -> new ArrayList<>(texts)), List.of())
        .write(OutputFile.check(file, Results.EXTENSIONS));
    CellGrid grid = Worksheets.read("out.xlsx", Files.readAllBytes(file)).get(0);
    assertEquals(texts, grid.row(0));
    assertEquals(texts, grid.row(1));
  }

  /** Gives style 1 a format. The other lists of formats in the part must not count. */
  private void format(int id, String code) {
    String own = "<numFmt numFmtId='%d' formatCode='%s'/>".formatted(id, code.replace("<", "&lt;"));
    parts.put(
        STYLES,
        """
        <styleSheet xmlns='%s'><numFmts>%s</numFmts>
        <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
        <cellXfs><xf/><xf numFmtId='%d'><alignment/></xf></cellXfs>
        <dxfs><dxf><numFmt numFmtId='0' formatCode='d'/></dxf></dxfs></styleSheet>"""
            .formatted(MAIN, code.isEmpty() ? "" : own, id));
  }

  private void change(String part, String from, String to) {
    parts.computeIfPresent(part, (name, xml) -> xml.replace(from, to));
  }

  private void rows(String rows) {
    parts.put(
        SHEET, "<worksheet xmlns='%s'><sheetData>%s</sheetData></worksheet>".formatted(MAIN, rows));
  }

  private List<String> row(String cells) throws IOException {
    rows("<row>" + cells + "</row>");
    return grid().row(0);
  }

  private CellGrid grid() throws IOException {
    List<CellGrid> grids = Worksheets.read("a.xlsx", bytes());
    assertEquals(1, grids.size());
    return grids.get(0);
  }

  private byte[] bytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static String links(String links) {
    return "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
        + links
        + "</Relationships>";
  }

  private static String link(String kind, String target) {
    return "<Relationship Id='%s' Type='%s/%s' Target='%s'/>".formatted(kind, LINKS, kind, target);
  }
}
