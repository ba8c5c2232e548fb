package betabem.internal.io.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
  private static final List<Column> COLUMNS = List.of(Column.of("note"), Column.rounded("k", 3));

  private final Results results =
      Results.table(
          "rows",
          Sheet.of(
              COLUMNS,
              List.of(
                  Arrays.asList("=1+1", 1.23456),
                  Arrays.asList("a,\"b\"\n<é>", null),
                  Arrays.asList("-007", -20.0))),
          List.of("take care"));

  @Test
  void csvQuotesTextAndDisarmsFormulas() throws IOException {
    assertEquals(
        "note,k\n'=1+1,1.23\n\"a,\"\"b\"\"\n<é>\",NA\n-007,-20.0\n", text(results::writeCsv));
  }

  @Test
  void jsonKeepsTextAsStringsAndMissingValuesAsNull() throws IOException {
    results.with("more", Map.of("list", List.of(1, true, 0.5)));
    assertEquals(
        """
        {
          "more": {"list": [1, true, 0.5]},
          "warnings": ["take care"],
          "rows": [
            {"note": "=1+1", "k": 1.23},
            {"note": "a,\\"b\\"\\u000a<é>", "k": null},
            {"note": "-007", "k": -20.0}
          ]
        }
        """,
        text(results::writeJson));
  }

  @Test
  void readableTextIsAlignedWithOneLineForEachRow() throws IOException {
    assertEquals(
        """
        note           k
        =1+1        1.23
        a,"b" <é>     NA
        -007       -20.0
        """,
        text(results::writeText));
  }

  @Test
  void singleRowIsFlat() throws IOException {
    Results single = Results.single(COLUMNS, List.of("x", 2.0), List.of());
    assertEquals("note  x\nk     2.00\n", text(single::writeText));
    assertEquals(
        "{\n  \"note\": \"x\",\n  \"k\": 2.00,\n  \"warnings\": []\n}\n", text(single::writeJson));
  }

  @Test
  void workbookHoldsNumbersAndTextButNoFormulaOrTime(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.xlsx");
    results.write(OutputFile.check(file, Results.EXTENSIONS));
    try (ZipFile zip = new ZipFile(file.toFile())) {
      String page = read(zip, "xl/worksheets/sheet1.xml");
      assertTrue(page.contains("<c r=\"B2\" t=\"n\"><v>1.23</v>"), page);
      assertTrue(page.contains("<c r=\"A2\" t=\"s\">") && !page.contains("<f>"), page);
      String strings = read(zip, "xl/sharedStrings.xml");
      for (String expected : List.of("=1+1", "-007", "&lt;", "take care")) {
        assertTrue(strings.contains(expected), strings);
      }
      assertFalse(read(zip, "docProps/core.xml").matches("(?s).*\\d\\d:\\d\\d:\\d\\d.*"));
      for (ZipEntry entry : Collections.list(zip.entries())) {
        assertEquals(2000, entry.getTimeLocal().getYear());
      }
    }
  }

  private static String read(ZipFile zip, String name) throws IOException {
    return new String(
        zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
  }

  private static String text(OutputFile.Content<Writer> content) throws IOException {
    StringWriter out = new StringWriter();
    content.writeTo(out);
    return out.toString();
  }
}
