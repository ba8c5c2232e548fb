package betabem.solver;

import static betabem.solver.Expect.SOLVER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A body with two holes and three kinds of crack gives the same K wherever it is drawn. */
class InvarianceTest {
  private record Frame(double scale, double degrees, double shift, int hand) {
    Point point(double x, double y) {
      double cos = Math.cos(Math.toRadians(degrees));
      double sin = Math.sin(Math.toRadians(degrees));
      return new Point(
          scale * (shift + cos * x - sin * hand * y), scale * (sin * x + cos * hand * y - shift));
    }

    Crack crack(double x0, double y0, double x1, double y1) {
      return Expect.line(
          point(x0, y0).x(), point(x0, y0).y(), point(x1, y1).x(), point(x1, y1).y());
    }

    Boundary circle(double x, double y, double radius) {
      return Boundary.circle(point(x, y).x(), point(x, y).y(), scale * radius);
    }

    Model model() {
      Boundary outline =
          Boundary.from(point(-4, -5).x(), point(-4, -5).y())
              .lineTo(point(4, -5).x(), point(4, -5).y(), Load.pressure(-1))
              .arcTo(point(5, 0), point(4, 5))
              .lineTo(point(-4, 5).x(), point(-4, 5).y(), Load.pressure(-1))
              .close();
      return Model.builder()
          .boundary(outline)
          .boundary(circle(0, 0, 1))
          .boundary(circle(2, 3, 0.5))
          .crack(crack(0.8, 0.6, 2, 1))
          .crack(crack(-4, 1, -3, 1.3))
          .crack(crack(-1, -3, 1, -2.5))
          .build();
    }
  }

  private static final List<Tip> ORIGINAL = SOLVER.tips(new Frame(1, 0, 0, 1).model());

  @ParameterizedTest
  @CsvSource({"1,0,1000,1", "1,37,0,1", "1,0,0,-1", "1e6,0,0,1", "1e-6,0,0,1", "1e-6,200,-50,-1"})
  void movingTurningMirroringAndScalingLeaveKUnchanged(
      double scale, double degrees, double shift, int hand) {
    List<Tip> tips = SOLVER.tips(new Frame(scale, degrees, shift, hand).model());
    assertEquals(4, tips.size());
    for (int i = 0; i < tips.size(); i++) {
      Tip original = ORIGINAL.get(i);
      Tip tip = tips.get(i);
      // The two meshes may differ, so the bound is the sum of the two estimates.
      double bound = (tip.error() + original.error()) * Math.hypot(original.k1(), original.k2());
      assertTrue(tip.converged());
      assertEquals(original.k1(), tip.k1() / Math.sqrt(scale), bound);
      assertEquals(original.k2(), hand * tip.k2() / Math.sqrt(scale), bound);
    }
  }
}
