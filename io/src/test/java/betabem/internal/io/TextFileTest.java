package betabem.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.InvalidInputException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void everyEncodingGivesTheSameText(String charset, boolean mark) throws IOException {
    String saved = (mark ? Character.toString(0xFEFF) : "") + "µm – é\r\nb\rc\n";
    assertEquals("µm – é\nb\nc\n", TextFile.decode("f", saved.getBytes(charset)));
  }

  @Test
  void unusableFilesAreRefusedWithTheCause() throws IOException {
    assertRefused(folder.resolve("none"), "none does not exist");
    assertRefused(folder, "is a folder");
    assertRefused(
        Files.writeString(folder.resolve("b"), "some text\nand\0\0\1"), "line 2: this is binary");
    Path large = folder.resolve("large");
    try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength((TextFile.MAX_MEGABYTES << 20) + 1L);
    }
    assertRefused(large, "the limit is 64 MB");
  }

  private static void assertRefused(Path file, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> TextFile.read(file)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
