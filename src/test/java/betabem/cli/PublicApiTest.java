package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PublicApiTest {
  private static final String LISTING = "src/test/resources/betabem/cli/public-api.txt";
  private static final Set<String> BUILT = Signatures.ofPublicApi(ArchitectureTest.CLASSES);

  @Test
  void noListedSignatureHasGoneOrChanged() throws IOException {
    assertAllIn(
        listed(),
        BUILT,
        "Users' code may rely on these lines of "
            + LISTING
            + ". Restore them, and put any new form beside the old one:");
  }

  @Test
  void everyPublicSignatureIsListed() throws IOException {
    assertAllIn(
        BUILT,
        listed(),
        "These are new. If users need them for good, add the lines to "
            + LISTING
            + "; if not, make them package-private or move them to an internal package:");
  }

  private static void assertAllIn(Collection<String> lines, Collection<String> in, String advice) {
    List<String> missing = lines.stream().filter(line -> !in.contains(line)).toList();
    assertTrue(missing.isEmpty(), () -> advice + "\n" + String.join("\n", missing) + "\n");
  }

  private static List<String> listed() throws IOException {
    try (InputStream in = PublicApiTest.class.getResourceAsStream("public-api.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    }
  }
}
