package betabem.templates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import betabem.solver.InvalidInputException;
import betabem.solver.Part;
import betabem.solver.Solver;
import org.junit.jupiter.api.Test;

class UnfitMaterialTest {
  private final ModelFile file =
      ModelFile.parse(
          "ply.toml",
          """
          format = 1
          plane = "strain"
          [material]
          kind = "laminate"
          young1 = 140
          young2 = 10
          poisson12 = 0.3
          shear12 = 5
          [remote]
          syy = 1
          [[crack]]
          start = [-1, 0]
          path = [{ to = [1, 0] }]
          """);

  @Test
  void solverBlamesTheMaterial() {
    InvalidInputException error =
        assertThrows(InvalidInputException.class, () -> new Solver().solve(file.model()));
    assertEquals(new Part(Part.Kind.MATERIAL, 0, -1), error.part().orElseThrow());
  }

  @Test
  void fileGivesItsLineAndThenTheCauseAlone() {
    assertEquals(
        "ply.toml, line 3: a laminate has no constants for plane strain; use plane stress",
        assertThrows(InvalidInputException.class, () -> file.solve(new Solver())).getMessage());
  }
}
