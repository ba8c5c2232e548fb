package betabem.verify.internal.suites;

import betabem.solver.Boundary;
import betabem.solver.Crack;
import betabem.solver.Model;
import betabem.solver.Point;
import betabem.solver.Solver;
import betabem.solver.Vector2;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The measured figure in the manual's page on the solver is the program's. */
class SolverPageTest {
  @Test
  void theErrorOfASlenderDoubleCantilever() throws IOException {
    Model beam =
        Model.builder()
            .boundary(Boundary.from(0, -1).lineTo(2000, -1).lineTo(2000, 1).lineTo(0, 1).close())
            .crack(Crack.from(0, 0).lineTo(1000, 0))
            .force(new Point(0, 1), new Vector2(0, 1))
            .force(new Point(0, -1), new Vector2(0, -1))
            .build();
    try (PageFigures page = PageFigures.of("docs/method/solver.md")) {
      page.shows("thick has an estimated error of #", new Solver().tips(beam).get(0).error());
    }
  }
}
