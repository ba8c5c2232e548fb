package betabem.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.fatigue.Growth;
import betabem.fatigue.History;
import betabem.solver.Crack;
import betabem.solver.Model;
import betabem.solver.Point;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GrowthPlotTest {
  @Test
  void titleStaysTextAndGainsTheOutcome(@TempDir Path folder) throws IOException {
    Model pair =
        Model.builder()
            .remote(0, 1, 0)
            .crack(Crack.from(-3, 0).lineTo(-0.5, 0))
            .crack(Crack.from(0.5, 0).lineTo(3, 0))
            .build();
    History history = Growth.byIncrements(pair, 3, 0.4, 3).withTolerance(0.01).run();
    Path file = folder.resolve("life.svg");
    GrowthPlot.write(history, "a < b", file);
    String svg = Files.readString(file);
    assertTrue(svg.contains("<title>a &lt; b: stopped by steps</title>"));
  }

  @Test
  void outlineIsCutWhereItLeavesAndEntersTheWindow() {
    List<Point> strip =
        List.of(new Point(1, -4), new Point(1, 4), new Point(-1, 4), new Point(-1, -4));
    assertEquals(
        List.of(
            List.of(new Point(1, -2), new Point(1, 2)),
            List.of(new Point(-1, 2), new Point(-1, -2))),
        GrowthPlot.clipped(strip, new Rectangle2D.Double(-2, -2, 4, 4)));
  }
}
