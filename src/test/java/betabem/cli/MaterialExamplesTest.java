package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.Boundary;
import betabem.solver.Crack;
import betabem.solver.Model;
import betabem.solver.Solver;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of anisotropic and bonded materials, at the default tolerance of 1e-6. */
class MaterialExamplesTest {
  private static final Path EXAMPLES = Path.of("..", "examples", "materials");

  @Test
  void crystalDiskHasItsSeriesValues() {
    JsonNode tips = solve("crystal-disk.toml").get("tips");
    double[] series = {0.356420, -0.751848, 0.024639, 0.440976, -0.471998, -0.092623};
    for (int i = 0; i < series.length; i++) {
      // The series is given to six decimals, and the tolerance adds up to 1e-6.
      assertEquals(series[i], number(tips, "/" + i / 3 + "/k" + (i % 3 + 1)), 2e-6);
    }
    for (String field : List.of("kink_angle", "epsilon", "reference_length", "phase_angle")) {
      assertTrue(tips.at("/0/" + field).isNull(), field);
    }
  }

  @Test
  void laminateRescalesToAnIsotropicEllipse() {
    Model stretched =
        Model.builder()
            .remote(0, 100, 0)
            .boundary(Boundary.ellipse(0, 0, 6, 4, 0))
            .crack(Crack.from(6, 0).lineTo(9, 0))
            .build();
    double k = new Solver().tips(stretched).get(0).k1() / Math.sqrt(1.5);
    // Each of the two solves may be off by the tolerance.
    assertEquals(k, number(solve("laminate-hole.toml"), "/tips/0/k1"), 2e-6 * k);
  }

  @Test
  void inclusionHasMuskhelishvilisUniformStress() {
    double ratio = (72000 / 1.22) / (3500 / 1.35);
    double outside = 3 - 4 * 0.35;
    double mean = 5 * ratio * (outside + 1) / (2 * ratio + 2 - 4 * 0.22);
    double deviator = 5 * ratio * (outside + 1) / (1 + ratio * outside);
    JsonNode results = solve("inclusion.toml");
    // The bound is the tolerance times the stress.
    assertEquals(mean + deviator, number(results, "/probes/0/syy"), 1.5e-5);
    assertEquals(mean - deviator, number(results, "/probes/0/sxx"), 1.5e-5);
  }

  @Test
  void interfaceCrackHasRiceAndSihsKThoughOnlyRegionsHaveMaterials() {
    double above = 71000 / 2.66;
    double below = 3500 / 2.7;
    double epsilon = Math.log((1.68 / above + 1 / below) / (1.6 / below + 1 / above)) / 2 / Math.PI;
    double k = 20 * Math.sqrt(5 * Math.PI);
    double compliance = ((1 - 0.33 * 0.33) / 71000 + (1 - 0.35 * 0.35) / 3500) / 2;
    double release =
        compliance
            * k
            * k
            * (1 + 4 * epsilon * epsilon)
            / Math.pow(Math.cosh(Math.PI * epsilon), 2);
    JsonNode tip = solve("interface-crack.toml").at("/tips/1");
    // The body is finite, which changes K by a small multiple of (a/size)² = 1e-4.
    assertEquals(k, number(tip, "/k1"), 3e-4 * k);
    assertEquals(2 * epsilon * k, number(tip, "/k2"), 3e-4 * k);
    assertEquals(release, number(tip, "/energy_release_rate"), 6e-4 * release);
    assertEquals(Math.atan(2 * epsilon), Math.toRadians(number(tip, "/phase_angle")), 3e-4);
    assertEquals(epsilon, number(tip, "/epsilon"), 1e-8);
    assertEquals(10, number(tip, "/reference_length"), 0);
    assertEquals(0, number(tip, "/k3"), 0);
  }

  @Test
  void textAndPictureShowOnlyWhatATipHas(@TempDir Path folder) throws IOException {
    Path svg = folder.resolve("body.svg");
    String command = "solve --tolerance 1e-3";
    String text = Run.of(command, EXAMPLES.resolve("interface-crack.toml"), "--plot", svg).out();
    assertTrue(text.contains("phase_angle") && text.contains("Crack openings"), text);
    assertTrue(Files.readString(svg).contains("phase = "));
    text = Run.of(command, EXAMPLES.resolve("laminate-hole.toml")).out();
    assertTrue(text.contains("k3"), text);
    assertFalse(text.contains("phase_angle"), text);
  }

  private static double number(JsonNode node, String pointer) {
    assertTrue(node.at(pointer).isNumber(), pointer);
    return node.at(pointer).asDouble();
  }

  private static JsonNode solve(String name) {
    Run run = Run.of("solve --json", EXAMPLES.resolve(name));
    assertEquals(0, run.status(), run.err());
    assertEquals("", run.err());
    return run.json();
  }
}
