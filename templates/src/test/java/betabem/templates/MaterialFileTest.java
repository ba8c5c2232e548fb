package betabem.templates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.internal.io.TextFile;
import betabem.internal.templates.model.ModelReader;
import betabem.solver.Boundary;
import betabem.solver.Crack;
import betabem.solver.InvalidInputException;
import betabem.solver.Material;
import betabem.solver.Model;
import betabem.solver.Plane;
import betabem.solver.Point;
import betabem.solver.Solver;
import betabem.solver.Tip;
import betabem.solver.Tolerance;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The model file's keys for anisotropic materials and bonded regions. */
class MaterialFileTest {
  private static final Solver SOLVER = new Solver(Tolerance.of(1e-3));
  private static final String[] STORED =
      TextFile.read(Path.of("src/test/resources/betabem/templates/format-1-materials.toml"))
          .split("# Next model\n", -1);

  private static Model.Builder strained(Material material) {
    return Model.builder().plane(Plane.STRAIN).material(material);
  }

  private static List<Model.Builder> meanings() {
    double[][] stiffness = {
      {100, 30, 25, 1, 2, 3},
      {30, 90, 20, 4, 5, 6},
      {25, 20, 80, 7, 8, 9},
      {1, 4, 7, 40, 1.5, 2.5},
      {2, 5, 8, 1.5, 35, 3.5},
      {3, 6, 9, 2.5, 3.5, 30}
    };
    return List.of(
        strained(
            Material.cubic(100, 0.4, 110)
                .orientedByDirections(new double[] {1, -1, 0}, new double[] {1, 1, 1})),
        strained(
            Material.orthotropic(
                    new double[] {100, 60, 40},
                    new double[] {0.3, 0.25, 0.2},
                    new double[] {30, 20, 15})
                .orientedByAngles(10, 20, 30)),
        Model.builder().material(Material.laminate(100, 40, 0.3, 20).orientedByAngles(30, 0, 0)),
        strained(Material.anisotropic(stiffness)),
        Model.builder()
            .material(Material.isotropic(100, 0.3))
            .region(Boundary.circle(0, 4, 1), Material.isotropic(200, 0.2))
            .region(Boundary.ellipse(0, -4, 1.5, 1, 30), Material.isotropic(50, 0.35))
            .region(
                Boundary.from(4, 0).arcTo(new Point(5, 1), new Point(6, 0)).close(),
                Material.isotropic(120, 0.25)));
  }

  private static Model loaded(Model.Builder model) {
    return model.remote(0.5, 2, 1).crack(Crack.from(-1, 0).lineTo(1, 0)).build();
  }

  private static Tip tip(String text) {
    return SOLVER.tips(loaded(ModelFile.parse("m.toml", text).model().toBuilder())).get(0);
  }

  @Test
  void storedModelsKeepTheirMeaningHoweverTypedOrRewritten() {
    List<Model.Builder> meanings = meanings();
    assertEquals(meanings.size(), STORED.length);
    for (int i = 0; i < STORED.length; i++) {
      // In mixed modes G depends on every constant. The models are equal, so only round-off
      // differs.
      double expected = SOLVER.tips(loaded(meanings.get(i))).get(0).energyReleaseRate();
      assertEquals(expected, tip(STORED[i]).energyReleaseRate(), 1e-12 * expected);
      String typed = STORED[i].toUpperCase(Locale.ROOT).replace('_', '-');
      assertEquals(numbers(STORED[i]), numbers(typed));
      assertEquals(numbers(STORED[i]), numbers(ModelReader.parse("m", STORED[i]).toToml()));
    }
  }

  private static List<Object> numbers(String text) {
    return ModelContents.of(ModelFile.parse("m", text).model());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0 | poisson = 0.4    | poisson = 0.5       | 6  | not positive definite
          0 | [1, 1, 1]        | [1, 0, 1]           | 6  | not orthogonal
          0 | [1, 1, 1]        | [0, 0, 0]           | 6  | not all zero
          0 | y_direction      | # y_direction       | 6  | needs the key 'y_direction'
          0 | "strain"         | "stress"            | 6  | use plane strain
          0 | kind             | # kind              | 10 | belongs to kind = "cubic"
          0 | kind             | type                | 7  | did you mean 'kind'?
          0 | shear = 110      | shear = 1~angle = 5 | 12 | cannot go with 'angle'
          0 | shear = 110      | shear = 0.01        | 6  | too anisotropic
          1 | young3 = 40      | ``                  | 4  | needs the key 'young3'
          2 | format = 1       | format = 1~plane = "strain" | 3 | use plane stress
          2 | angle = 30       | euler_angles = [0, 30, 0] | 2 | turned in its plane
          3 | [30, 90          | [31, 90             | 4  | not symmetric
          3 | [100, 30         | [1, 30              | 4  | not positive definite
          3 | 1.5, 35, 3.5]    | 1,5, 35, 3.5]       | 11 | decimal comma
          3 | [100, 30, 25, 1, 2, 3], | ``           | 6  | six rows
          4 | poisson = 0.3 }  | poisson = 0.3, angle = 1 } | 2 | cannot orient
          4 | [0, 4]           | [0, -3]             | 9  | overlaps region 1
          4 | material = { kind | # material = { kind | 18 | leave a gap
          4 | young = 200      | young = -200        | 7  | Young's modulus
          4 | young = 200      | kind = "cubic", shear = 90, young = 200 | 4 | must all be isotropic
          4 | radius = 1       | radius = 1~pressure = 1 | 7 | unknown key 'pressure'
          4 | [region.material] | ``                 | 15 | write material = {
          4 | , { to = [4, 0] } | ``                 | 18 | does not close
          """)
  void faultIsNamedWithItsLine(int model, String good, String bad, int line, String cause) {
    String text =
        STORED[model].replace(good, bad.replace('~', '\n'))
            + "[remote]\nsyy = 1\n[[crack]]\nstart = [-1, 0]\npath = [{ to = [1, 0] }]\n";
    String message =
        assertThrows(
                InvalidInputException.class, () -> ModelFile.parse("m.toml", text).solve(SOLVER))
            .getMessage();
    assertTrue(message.startsWith("m.toml, line " + line + ":"), message);
    assertTrue(message.contains(cause), message);
  }
}
