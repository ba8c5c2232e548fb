package betabem.templates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.internal.templates.deck.DeckModel;
import betabem.internal.templates.deck.DeckText;
import betabem.internal.templates.model.LocatedModel;
import betabem.solver.Boundary;
import betabem.solver.Crack;
import betabem.solver.InvalidInputException;
import betabem.solver.Load;
import betabem.solver.Material;
import betabem.solver.Model;
import betabem.solver.NumericalException;
import betabem.solver.Solver;
import betabem.solver.Tip;
import betabem.solver.Tolerance;
import betabem.solver.Vector2;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeckTest {
  /** A plate clamped below and loaded linearly above, with a kinked crack at a hole of one arc. */
  private static final String DECK =
      """
      FADD
      A clamped plate
      -----
      Problem Type, No of Materials
      2 1
      Materials, Elastic modulus, and Poisson's ratio
      1 70000.0 0.25
      Material, Cracks, Boundaries, and Point loads
      1 1 2 0
      Crack-growth steps, increment, and Paris law exponent
      0 0.5 3.5
      Input echo, Boundary Stresses, and Displacements
      1 1 1
      Definition of Crack
      1 1
      1 0 0 2 2
      1 1 1.0 0.0 1.5 0.0 4
      2 1 1.5 0.0 2.0 0.1 4
      Definition of Boundary
      1 1
      0 0 4
      1 1 8
      -4.0 -5.0 0 0.0 0 0.0 0
      0.0 -5.0 0 0.0 0 0.0 0
      4.0 -5.0 0 0.0 0 0.0 0
      2 1 8
      4.0 -5.0 0 0.0 0 0.0 0
      4.0 0.0 -1 0.0 -1 0.0 0
      4.0 5.0 -1 0.0 -1 0.0 0
      3 1 8
      4.0 5.0 -1 0.0 -1 90.0 0
      2.0 5.0 -1 0.0 -1 80.0 0
      -4.0 5.0 -1 0.0 -1 50.0 0
      4 1 8
      -4.0 5.0 -1 0.0 -1 0.0 0
      -4.0 0.0 -1 0.0 -1 0.0 0
      -4.0 -5.0 -1 0.0 -1 0.0 0
      2 1
      2 0 1
      1 0 0.0 0.0 1.0 8
      360.0 -1 0.0 -1 0.0 1
      180.0 -1 0.0 -1 0.0 0
      0.0 -1 0.0 -1 0.0 1
      """;

  private static DeckModel parse(String text) {
    return DeckModel.parse("d.in", text);
  }

  private static String withLine(int number, String line) {
    List<String> lines = new ArrayList<>(DECK.lines().toList());
    lines.set(number - 1, line);
    return String.join("\n", lines);
  }

  private static String refusal(String text) {
    return String.valueOf(
        assertThrows(InvalidInputException.class, () -> parse(text)).getMessage());
  }

  @Test
  void deckGivesTheKOfTheSameBodyBuiltDirectly(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("fadd.in");
    Files.writeString(file, DECK.replace("\n", "\r\n"), StandardCharsets.UTF_16);
    Deck deck = Deck.read(file);
    Model direct =
        Model.builder()
            .material(Material.isotropic(70000, 0.25))
            .boundary(
                Boundary.from(-4, -5)
                    .lineTo(4, -5, Load.displacement(0, 0))
                    .lineTo(4, 5)
                    .lineTo(-4, 5, Load.traction(new Vector2(0, 90), new Vector2(0, 50)))
                    .close())
            .boundary(Boundary.circle(0, 0, 1))
            .crack(Crack.from(1, 0).lineTo(1.5, 0).lineTo(2, 0.1))
            .build();
    Solver solver = new Solver(new Tolerance(1e-4));
    Tip expected = solver.tips(direct).get(0);
    Tip found = solver.tips(deck.model()).get(0);
    // The meshes differ, and each is within the tolerance.
    assertEquals(expected.k1(), found.k1(), 2e-4 * expected.k1());
    assertEquals(expected.k2(), found.k2(), 2e-4 * expected.k1());
    assertEquals(1, deck.warnings().size());
    assertTrue(deck.warnings().get(0).contains("line 7: plane stress is assumed"));
    assertTrue(deck.toToml().contains("[[crack]]"));
  }

  @Test
  void spellingOfNumbersAndCaptionsDoesNotChangeTheModel() {
    String expected = parse(DECK).spec().toToml();
    for (String text :
        List.of(
            DECK.toUpperCase(Locale.ROOT),
            DECK.replace(" ", " \t "),
            DECK.replace("\n", " \n\n"),
            DECK.replace('.', ','),
            DECK.replace("70000.0", "7.0D+04").replace(" 0.0 ", " -0.000000 "),
            withLine(2, "Problem type 2, run 7"),
            withLine(2, "12 34"),
            withLine(2, "A long title. ".repeat(500)),
            withLine(2, "A title of many lines\n".repeat(500)),
            withLine(1, "No banner, but a long title. ".repeat(500)),
            withLine(2, "# " + "A long comment. ".repeat(500)),
            withLine(17, "1 1 1.000001 0.0 1.5 0.0 4"))) {
      assertTrue(DeckText.looksLikeDeck(text), text);
      assertEquals(expected, parse(text).spec().toToml(), text);
    }
  }

  @Test
  void deckIsToldFromAModelFileEvenWithoutItsBanner() {
    assertTrue(DeckText.looksLikeDeck(withLine(1, "")));
    assertFalse(DeckText.looksLikeDeck("# FADD deck\n# Problem Type\nformat = 1\n"));
    assertFalse(DeckText.looksLikeDeck(""));
    assertFalse(DeckText.looksLikeDeck("title = \"" + "long ".repeat(500) + "\"\nformat = 1\n"));
  }

  @Test
  void faultyDeckIsStillADeck() {
    assertTrue(DeckText.looksLikeDeck("FADD2D\nCut short"));
    assertTrue(DeckText.looksLikeDeck("Title\nProblem Type\n" + "3 ".repeat(1000)));
    assertTrue(refusal(withLine(2, "Title\n".repeat(10_000))).contains("first 10000 lines"));
  }

  @Test
  void growthFieldsAreKept() {
    assertEquals(0.5, parse(DECK).parsed().growth().increment());
    assertEquals(3.5, parse(DECK).parsed().growth().exponent());
  }

  @Test
  void mouthThatMissesByMoreThanRoundingIsMovedWithAWarning() {
    DeckModel deck = parse(withLine(17, "1 1 1.001 0.0 1.5 0.0 4"));
    assertEquals(1, deck.spec().cracks().get(0).start().x());
    assertTrue(deck.warnings().get(0).contains("line 17: the mouth of crack 1 lies 0.00100"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5  | 1 1                      | 5  | the problem type is '1'
          5  | 2 2                      | 5  | the number of materials is '2'
          5  | 3 1                      | 6  | expected the caption 'Material, SigXX'
          7  | 1 70000 0.7              | 7  | ratio is 0.7
          7  | 1 70,000 0.3             | 7  | decimals or thousands
          7  | 1 NaN 0.3                | 7  | must be a number
          7  | 1 1e999 0.3              | 7  | at most 1e30
          9  | 1 1 2 1                  | 9  | the number of point loads
          9  | 1 999999999 2 0          | 9  | from 0 to 5000
          9  | 1 1 1 0                  | 38 | by its counts the deck is complete
          11 | 5 0 3.5                  | 11 | the increment is '0'
          11 | 5 0.5 -3                 | 11 | the Paris exponent is '-3'
          11 | 1001 0.5 3               | 11 | from 0 to 1000
          16 | 1 0 0 1 2                | 16 | crack code 4 is '1'
          17 | 1 0 1.0 0.0 1.5 0.0 4    | 17 | kind is '0'
          17 | 1 1 1.2 0.0 1.5 0.0 4    | 17 | from the node that names it
          18 | 2 1 1.6 0.0 2.0 0.1 4    | 18 | from the end of the one before it
          18 | 2 1 1.5 0.0 1.5 0.0 4    | 18 | no length
          21 | 0 0 5000                 | 21 | the limit is 5000
          21 | 2 0 4                    | 20 | first code must be 0
          21 | 0 1 4                    | 21 | boundary code 2 is '1'
          24 | 0.0 -5.0 -1 0.0 0 0.0 0  | 22 | flag x is 0 at two
          27 | 4.0 -5.0 0 0.1 0 0.0 0   | 27 | displacement of a single node
          27 | 4.0 -4.9 0 0.0 0 0.0 0   | 27 | does not close
          28 | 4.1 0.0 -1 0.0 -1 0.0 0  | 28 | off the line
          28 | 4.0 0.0 1 0.0 -1 0.0 0   | 28 | flag x is '1'
          28 | 4.0 0.0 -1 3.0 -1 0.0 0  | 26 | tractions at the others differ
          32 | 2.0 5.0 -1 0.0 -1 70.0 0 | 32 | from a linear variation
          42 | 400 -1 0.0 -1 0.0 0      | 42 | between the other two
          42 | 180 -1 0.0 -1 0.0 1      | 42 | already has its mouth
          """)
  void faultIsRefusedWithItsLineAndCause(int edited, String line, int blamed, String cause) {
    String message = refusal(withLine(edited, line));
    assertTrue(message.startsWith("d.in, line " + blamed + ": "), message);
    assertTrue(message.contains(cause), message);
  }

  @Test
  void deckCutShortAtAnyCharacterIsRefused() {
    for (int end = 0; end < DECK.strip().length(); end++) {
      String message = refusal(DECK.substring(0, end));
      assertTrue(message.startsWith("d.in, line "), message);
      assertTrue(end > 0 && DECK.charAt(end) != '\n' || message.contains("cut short"), message);
    }
  }

  @Test
  void overlongLineIsRefused() {
    assertTrue(refusal(withLine(9, "1 ".repeat(100_000))).contains("the limit is 1000"));
  }

  @Test
  void everyMutatedDeckEndsInAResultOrAMessage() {
    Random random = new Random(437);
    Solver solver = new Solver(new Tolerance(0.1));
    int solved = 0;
    int refused = 0;
    for (int i = 0; i < 2000; i++) {
      String text = mutate(random.nextBoolean() ? DECK : mutate(DECK, random), random);
      try {
        LocatedModel spec = parse(text).spec();
        Model model = spec.toModel();
        if (solved < 25) {
          for (Tip tip : spec.located(() -> solver.tips(model))) {
            assertTrue(Double.isFinite(tip.k1()), text);
          }
          solved++;
        }
      } catch (InvalidInputException e) {
        assertTrue(String.valueOf(e.getMessage()).startsWith("d.in"), e + "\n" + text);
        refused++;
      } catch (NumericalException e) {
        assertTrue(String.valueOf(e.getMessage()).contains("cannot be solved"), e + "\n" + text);
      }
    }
    assertEquals(25, solved);
    assertTrue(refused > 1000, "refused " + refused);
  }

  private static String mutate(String text, Random random) {
    String[] values = {
      "0", "-1", "1", "2", "3.7", "1e-300", "1e29", "-720", "99999999999", "x", ""
    };
    List<String> lines = new ArrayList<>(text.lines().toList());
    int at = random.nextInt(lines.size());
    switch (random.nextInt(8)) {
      case 0 -> lines.remove(at);
      case 1 -> lines.add(random.nextInt(lines.size()), lines.get(at));
      case 2 -> {
        StringBuilder line = new StringBuilder(lines.get(at));
        line.insert(random.nextInt(line.length() + 1), (char) random.nextInt(256));
        lines.set(at, line.toString());
      }
      default -> {
        String[] fields = lines.get(at).split(" ", -1);
        fields[random.nextInt(fields.length)] = values[random.nextInt(values.length)];
        lines.set(at, String.join(" ", fields));
      }
    }
    return String.join("\n", lines);
  }
}
