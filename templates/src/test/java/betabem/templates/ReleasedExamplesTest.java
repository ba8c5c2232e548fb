package betabem.templates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import betabem.internal.io.TextFile;
import betabem.solver.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The examples of release 0.1.0 stand for the files that users keep. They are never edited. */
class ReleasedExamplesTest {
  private static final Path FOLDER = Path.of("src/test/resources/betabem/templates/examples-0.1.0");

  @Test
  void everyExampleOpensWholeAndIsWrittenBackTheSame() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(FOLDER)) {
      files = all.filter(file -> file.toString().endsWith(".toml")).toList();
    }
    assertEquals(15, files.size());
    for (Path file : files) {
      ModelFile read = ModelFile.read(file);
      Model model = read.model();
      assertFalse(read.title().isEmpty(), file.toString());
      assertEquals(
          Stream.of("boundary", "region", "crack", "point_load", "support", "probe")
              .map(name -> tables(file, name))
              .toList(),
          Stream.of(
                  model.boundaries(),
                  model.regions(),
                  model.cracks(),
                  model.forces(),
                  model.supports(),
                  model.probes())
              .map(List::size)
              .toList(),
          file.toString());
      Model again = ModelFile.parse("again", ModelFile.toToml(model)).model();
      assertEquals(ModelContents.of(model), ModelContents.of(again), file.toString());
    }
  }

  private static int tables(Path file, String name) {
    return (int)
        TextFile.read(file).lines().filter(line -> line.startsWith("[[" + name + "]]")).count();
  }
}
