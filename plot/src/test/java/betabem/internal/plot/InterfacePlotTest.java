package betabem.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.Boundary;
import betabem.solver.Material;
import betabem.solver.Model;
import betabem.solver.Solver;
import betabem.solver.Tolerance;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;

class InterfacePlotTest {
  @Test
  void mapJumpsAtAnInterfaceWithNoBlur() {
    Rectangle2D frame = new Rectangle2D.Double(0, 0, 128, 128);
    Line2D seam = new Line2D.Double(-10, 31, 150, 90);
    StressMap map =
        new StressMap(
            frame,
            new Area(new Rectangle2D.Double(-8, -8, 150, 150)),
            at -> seam.relativeCCW(at) > 0 ? 1 : 3,
            List.of(),
            List.of(seam));
    BufferedImage image = map.image();
    for (int i = 0; i < 128 * 128; i++) {
      int x = i % 128;
      int y = i / 128;
      int expected = map.scale().rgb(seam.relativeCCW(x + 0.5, y + 0.5) > 0 ? 1 : 3);
      // Round-off in the weights may move a colour by one step of its green.
      assertEquals(expected >> 8 & 255, image.getRGB(x, y) >> 8 & 255, 1, x + ", " + y);
    }
  }

  @Test
  void windowOnAnInfiniteBodyHoldsItsInclusion() {
    Model model =
        Model.builder()
            .material(Material.isotropic(1, 0.3))
            .remote(0, 1, 0)
            .region(Boundary.circle(50, 0, 5), Material.isotropic(3, 0.3))
            .build();
    Rectangle2D window = PlotRegions.whole(new Solver(Tolerance.of(1e-3)).solve(model).scene());
    assertTrue(window.contains(45, -5, 10, 10), window.toString());
  }
}
