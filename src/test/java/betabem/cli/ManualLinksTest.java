package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A reader of the release archive can follow every link, and can reach every page. */
class ManualLinksTest {
  private static final ManualLinks MANUAL = new ManualLinks(Path.of(".."));

  @Test
  void everyLinkAnchorAndImageResolvesWithinTheArchive() {
    assertEquals("", String.join("\n", MANUAL.broken()));
  }

  @Test
  void everyPageCanBeReachedFromTheReadme() {
    assertEquals(List.of(), MANUAL.unlinked());
  }

  @Test
  void eachKindOfBrokenLinkAndAnUnlinkedPageAreFound(@TempDir Path root) throws IOException {
    Files.createDirectory(root.resolve("docs"));
    Files.writeString(root.resolve("pom.xml"), "");
    Files.writeString(root.resolve("docs/alone.md"), "[Back](../README.md) and [here](alone.md)");
    Files.writeString(root.resolve("docs/a.md"), "# `beta`: two cracks\n## Use\n## Use\n");
    Files.writeString(
        root.resolve("README.md"),
        """
        [Good](docs/a.md#beta-two-cracks), [good](docs/a.md#use-1), [web](https://example.org).
        [Gone](docs/b.md), ![gone](docs/a.png), <img src="docs/b.png">, `[code](x)`.
        [Heading](docs/a.md#three-cracks), [comment](#comment), [source](pom.xml).
        ```sh
        # comment [code](y)
        ```
        [reference]: docs/c.md
        """);
    ManualLinks manual = new ManualLinks(root);
    assertEquals(
        List.of(
            "README.md: docs/b.md does not exist",
            "README.md: docs/a.png does not exist",
            "README.md: docs/b.png does not exist",
            "README.md: docs/a.md#three-cracks names no heading",
            "README.md: #comment names no heading",
            "README.md: pom.xml is not in the release archive",
            "README.md: docs/c.md does not exist"),
        manual.broken());
    assertEquals(List.of(Path.of("docs/alone.md")), manual.unlinked());
  }
}
