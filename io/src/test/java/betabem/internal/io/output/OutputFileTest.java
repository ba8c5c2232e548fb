package betabem.internal.io.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.InvalidInputException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFileTest {
  @TempDir private Path folder;
  private Path file;

  /** A program that stops for ever, halfway through writing a file. */
  static final class Stalls {
    private Stalls() {}

    public static void main(String[] args) {
      check(Path.of(args[0]))
          .write(
              out -> {
                out.write(new byte[100_000]);
                System.out.println("writing");
                while (true) {
                  LockSupport.park();
                }
              });
    }
  }

  @BeforeEach
  void writeOldFile() throws IOException {
    file = Files.writeString(folder.resolve("a.CSV"), "old");
  }

  @Test
  void failedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    OutputFile.Content<Writer> failing =
        out -> {
          out.write("new".repeat(100_000));
          throw new IOException("disk full");
        };
    Exception e = assertThrows(InvalidInputException.class, () -> check(file).writeText(failing));
    assertEquals("cannot write " + file + ": disk full", e.getMessage());
    assertEquals("old", Files.readString(file));
    assertEquals(List.of(file), files());
  }

  @Test
  @Timeout(60)
  @DisabledOnOs(OS.WINDOWS)
  void interruptedProgramLeavesTheOldFileAndNothingElse() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Stalls.class.getName(),
                file.toString())
            .start();
    try {
      assertEquals("writing", process.inputReader().readLine());
      assertEquals(2, files().size());
    } finally {
      process.destroy();
      process.waitFor();
    }
    assertEquals("old", Files.readString(file));
    assertEquals(List.of(file), files());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacingKeepsLinksAndPermissions() throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file.getFileName());
    check(link).writeText(out -> out.write("new"));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @ParameterizedTest
  @CsvSource({"none/a.csv,does not exist", "a.txt,must end in", "csv,must end in", "d.csv,folder"})
  void unusableDestinationIsRefused(String name, String cause) throws IOException {
    Files.createDirectory(folder.resolve("d.csv"));
    Exception e = assertThrows(InvalidInputException.class, () -> check(folder.resolve(name)));
    assertTrue(e.getMessage().contains(name) && e.getMessage().contains(cause), e.getMessage());
  }

  private static OutputFile check(Path path) {
    return OutputFile.check(path, Results.EXTENSIONS);
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
