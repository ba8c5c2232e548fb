package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MfaddCommandTest {
  /** A plate 20 by 60 under a tension of 50, on point supports at the middle of its sides. */
  private static final String OUTLINE =
      """
      2 1
      0 0 4
      1 1 8
      10 -30 -1 0 -1 0 0
      10 0 -1 0 0 0 0
      10 30 -1 0 -1 0 0
      2 1 8
      10 30 -1 0 -1 50 0
      0 30 -1 0 -1 50 0
      -10 30 -1 0 -1 50 0
      3 1 8
      -10 30 -1 0 -1 0 0
      -10 0 0 0 0 0 0
      -10 -30 -1 0 -1 0 0
      4 1 8
      -10 -30 -1 0 -1 -50 0
      0 -30 -1 0 -1 -50 0
      10 -30 -1 0 -1 -50 0
      """;

  @TempDir private Path folder;
  private String infinite;
  private Path sifs;

  @BeforeEach
  void leaveAnOldResult() throws IOException {
    try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("hole.in"))) {
      infinite = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    }
    sifs = Files.writeString(folder.resolve("sifs.ot"), "xxx 1\nxxx 2\n");
  }

  private String finite() {
    return infinite.replaceFirst("3 1\n.*\n.*\n", "2 1\n").replace("1 2 1 0", "1 2 2 0") + OUTLINE;
  }

  private Run run(String deck, String options) throws IOException {
    Files.writeString(folder.resolve("fadd.in"), deck);
    return Run.of("mfadd " + options + " --dir", folder);
  }

  /** Reads as RunMFADD does: 200 characters, and the first number after the last xxx. */
  private double driverReads(int crack) throws IOException {
    String line = Files.readAllLines(sifs).get(crack);
    line = line.substring(0, Math.min(200, line.length()));
    return Double.parseDouble(line.substring(line.lastIndexOf("xxx") + 3).strip().split(" ", 2)[0]);
  }

  private void assertAgreesWith(String beta, double halfSpan) throws IOException {
    Run expected = Run.of("beta --json --tolerance 1e-8 " + beta);
    double scale = 50 * Math.sqrt(Math.PI * halfSpan);
    // The default tolerance; the reference is a hundred times closer.
    assertEquals(1, driverReads(0) / scale / expected.number("fa_l"), 1e-6);
    assertEquals(1, driverReads(1) / scale / expected.number("fa_r"), 1e-6);
    assertEquals(2, Files.readAllLines(sifs).size());
  }

  private void assertFails(Run run, int status, String cause) {
    assertEquals(status, run.status(), run.toString());
    assertTrue(run.err().contains(cause), run.err());
    assertFalse(Files.exists(sifs));
  }

  private static String cut(double mouth, double tip) {
    return String.format(Locale.ROOT, "1 1%15.6f%15.6f%15.6f%15.6f 12", mouth, 0.0, tip, 0.0);
  }

  @Test
  void infiniteDeckGivesWhatBetaGives() throws IOException {
    Run run = run(infinite, "");
    assertEquals(0, run.status(), run.toString());
    assertEquals("", run.err());
    assertAgreesWith("--infinite --cl-r 1 --cr-r 0.5", 3.5);
  }

  @Test
  void finiteDeckEditedAsTheDriverDoesGivesWhatBetaGives() throws IOException {
    String hole = String.format(Locale.ROOT, " 0%20.6f%20.6f%20.6f     8", -4.0, 0.0, 1.5);
    String deck =
        finite()
            .replace(" 0 0.0 0.0 2.0 8", hole)
            .replace("1 1 -2.0 0.0 -4.0 0.0 8", cut(-5.5, -6.1))
            .replace("1 1 2.0 0.0 3.0 0.0 8", cut(-2.5, 0.5))
            .replace("30 ", "40.000000 ");
    Run run = run(deck, "");
    assertEquals(0, run.status(), run.toString());
    assertEquals("", run.err());
    assertAgreesWith("--d-w 0.6 --r-w 0.15 --cl-r 0.4 --cr-r 2", 3.3);
  }

  @Test
  void growthStepAdvancesTheFastestTipByTheIncrementAndTheOtherAsKToTheExponent()
      throws IOException {
    assertEquals(0, run(infinite, "").status());
    double[] advances = {Math.pow(driverReads(0), 3), Math.pow(driverReads(1), 3)};
    double scale = 0.1 / Math.max(advances[0], advances[1]);
    Run run = run(infinite.replace("0 0.1 3.0", "1 0.1 3.0"), "--json");
    assertEquals(0, run.status(), run.toString());
    assertTrue(run.err().contains("line 12: the results are for the cracks after 1 growth step"));
    double left = -2 - run.json().at("/tips/0/x").asDouble();
    double right = run.json().at("/tips/1/x").asDouble() - 2;
    // Growth solves K to 1e-5; the ratio of two cubes of it scales a step of 0.1.
    assertEquals(2 + scale * advances[0], left, 6e-6);
    assertEquals(1 + scale * advances[1], right, 6e-6);
    assertAgreesWith(
        "--infinite --cl-r " + left / 2 + " --cr-r " + right / 2, 2 + (left + right) / 2);
    Run solved = Run.of("solve --json", folder.resolve("fadd.in"));
    assertEquals(1, solved.json().at("/tips/1/k1").asDouble() / driverReads(1), 1e-6);
  }

  @Test
  void crackThatGrowsToTheEdgeLeavesNoResultButSolveGoesOn() throws IOException {
    String deck = finite().replace("0 0.1 3.0", "2 1.0 3.0").replace("-4.0", "-9.5");
    assertFails(
        run(deck, "--tolerance 1e-3"), 2, "after 2 growth steps of 1 with exponent 3 it ends");
    Run solved = Run.of("solve --json --tolerance 1e-3", folder.resolve("fadd.in"));
    assertEquals(1, solved.json().get("tips").size());
    assertTrue(solved.err().contains("crack 1 grew into boundary 2"), solved.err());
  }

  @Test
  void growthThatPartsTheBodyLeavesNoResult() throws IOException {
    assertFails(
        run(finite().replace("0 0.1 3.0", "9 20 3.0"), ""), 2, "line 10: the body comes apart");
  }

  @Test
  void conversionKeepsTheCracksAsGivenAndSaysSo() throws IOException {
    Path deck =
        Files.writeString(folder.resolve("a.in"), infinite.replace("0 0.1 3.0", "4 0.1 3.0"));
    Path toml = folder.resolve("a.toml");
    assertTrue(Run.of("solve", deck, "--convert", toml).err().contains("the cracks as given"));
    assertTrue(Files.readString(toml).contains("4 growth steps of 0.1 with exponent 3"));
    assertEquals(3, Run.of("solve --json", toml).json().at("/tips/1/x").asDouble());
  }

  @Test
  void truncatedDeckLeavesNoResult() throws IOException {
    assertFails(
        run(infinite.substring(0, infinite.indexOf("90.0")), ""), 2, "line 28: the deck is");
  }

  @Test
  void missingDeckLeavesNoResult() {
    assertFails(Run.of("mfadd --dir", folder), 2, "fadd.in does not exist");
  }

  @Test
  void badOptionLeavesNoResult() throws IOException {
    assertFails(run(infinite, "--tolerance fine"), 2, "--tolerance");
  }

  @Test
  void helpKeepsTheResult() throws IOException {
    assertEquals(0, run(infinite, "--help").status());
    assertEquals(2, driverReads(1));
  }

  @Test
  void crackOutsideTheMaterialIsBlamedOnItsLine() throws IOException {
    assertFails(run(infinite.replace("2.0 0.0 3.0", "2.0 0.0 1.0"), ""), 2, "fadd.in, line 2");
  }

  @Test
  void crackThatReachesTheEdgeLeavesNoResult() throws IOException {
    assertFails(run(finite().replace("-4.0", "-10.0"), "--tolerance 0.1"), 2, "crack 1");
  }

  @Test
  void compressionReachesTheDriverAsANegativeK() throws IOException {
    Run run = run(infinite.replace("50.0", "-50.0"), "--tolerance 1e-3");
    assertEquals(0, run.status(), run.toString());
    assertTrue(run.err().contains("warning"), run.err());
    assertTrue(driverReads(0) < 0);
    assertTrue(Files.readAllLines(sifs).get(0).endsWith("closed"));
  }

  @Test
  void closureThatAPositiveKWouldHideNeedsAnOption() throws IOException {
    // Compression along x shuts the crack's step, while tension along y opens its tip.
    String step = "1 0 0 2 3\n1 1 -2 0 -3 0 8\n2 1 -3 0 -3 4 8\n3 1 -3 4 -9 4 8";
    String deck = infinite.replace("0.0 50.0", "-200.0 50.0").replaceFirst("1 0 0 2 1\n.*", step);
    assertFails(run(deck, "--tolerance 0.01"), 3, "--allow-closed");
    assertEquals(0, run(deck, "--tolerance 0.01 --allow-closed").status());
    assertTrue(driverReads(0) > 0);
  }
}
