package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LegacyCommandTest {
  private static final String MURAKAMI = "PlateTestMurakami.out";

  @TempDir Path folder;

  @Test
  void writesEachChosenFileOnceAndListsIt() throws IOException {
    Run run = Run.of("legacy 4 2,4 --json --dir", folder);
    assertEquals(0, run.status(), run.toString());
    assertEquals(List.of(MURAKAMI, "PlateTestNisitaniIsida.out"), names());
    JsonNode files = run.json().get("files");
    assertEquals(2, files.size());
    assertEquals(4, files.get(0).get("item").intValue());
    assertEquals(8, files.get(0).get("cases").intValue());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "12", "x", "1.5", "99999999999"})
  void unknownItemIsRefusedBeforeAnyWork(String item) throws IOException {
    assertRefused(Run.of("legacy 4 " + item + " --dir", folder), "'" + item + "'");
    assertEquals(List.of(), names());
  }

  @Test
  void folderMustExist() throws IOException {
    assertRefused(Run.of("legacy 4 --dir", folder.resolve("none")), "does not exist");
    assertRefused(Run.of("legacy 4 --dir", Files.createFile(folder.resolve("a"))), "not a folder");
  }

  @Test
  void blockedLastDestinationLeavesEarlierFilesAlone() throws IOException {
    Path old = Files.writeString(folder.resolve(MURAKAMI), "old");
    Files.createDirectory(folder.resolve("PlateTables.out"));
    assertRefused(Run.of("legacy 4 11 --dir", folder), "PlateTables.out");
    assertEquals("old", Files.readString(old));
  }

  private static void assertRefused(Run run, String cause) {
    assertEquals(2, run.status(), run.toString());
    assertTrue(run.err().contains(cause), run.toString());
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
