package betabem.fatigue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.Crack;
import betabem.solver.Model;
import betabem.solver.Solver;
import betabem.solver.Tolerance;
import betabem.templates.ModelFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file holds every digit of a grown model, so it must give exactly the same K. */
class GrownModelFileTest {
  @Test
  void curvedCrackWithAShiftedProfileReadsBack(@TempDir Path folder) throws IOException {
    Model model =
        grown(
            folder,
            """
            format = 1
            remote = { syy = 100 }
            [[crack]]
            start = [-2, -1]
            path = [{ to = [2, 1] }]
            pressure_profile = [[-20, 5], [2, 10], [20, 5]]
            [growth]
            paris = { c = 1e-12, m = 3 }
            stop = { k_max = 320 }
            """);
    Crack crack = model.cracks().get(0);
    assertTrue(crack.segments().stream().filter(s -> s.via().isPresent()).count() >= 2);
    assertTrue(crack.loads().get(0).start().get(0) > -20, "the profile moved with the start");
    assertSameK(model);
  }

  @Test
  void crackThatJoinedAHoleReadsBack(@TempDir Path folder) throws IOException {
    Model model =
        grown(
            folder,
            """
            format = 1
            remote = { syy = 100 }
            boundary = [{ center = [0, 0], radius = 1 }]
            crack = [{ start = [1.2, 0], path = [{ to = [3, 0] }] }]
            [growth]
            paris = { c = 1e-12, m = 3 }
            stop = { cycles = 5e4 }
            """);
    assertEquals(Crack.Ending.JOINED, model.cracks().get(0).ending(false));
    assertSameK(model);
  }

  private static Model grown(Path folder, String text) throws IOException {
    GrowthFile file = GrowthFile.read(Files.writeString(folder.resolve("model.toml"), text));
    return file.run(file.growth().withTolerance(1e-2)).model();
  }

  private static void assertSameK(Model model) {
    List<Double> expected = intensities(model);
    assertFalse(expected.isEmpty());
    assertEquals(expected, intensities(ModelFile.parse("grown", ModelFile.toToml(model)).model()));
  }

  private static List<Double> intensities(Model model) {
    return new Solver(Tolerance.of(1e-3))
        .tips(model).stream().flatMap(tip -> List.of(tip.k1(), tip.k2()).stream()).toList();
  }
}
