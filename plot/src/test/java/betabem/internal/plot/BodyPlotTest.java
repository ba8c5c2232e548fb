package betabem.internal.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.Boundary;
import betabem.solver.Crack;
import betabem.solver.InvalidInputException;
import betabem.solver.Load;
import betabem.solver.Material;
import betabem.solver.Model;
import betabem.solver.Solution;
import betabem.solver.Solver;
import betabem.solver.Tolerance;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class BodyPlotTest {
  private static final Solver SOLVER = new Solver(Tolerance.of(1e-3));
  private static final Crack CRACK = Crack.from(-1, 0).lineTo(1, 0);

  @TempDir Path folder;

  private static Solution griffith(double stress) {
    return SOLVER.solve(
        Model.builder()
            .material(Material.isotropic(70000, 0.3))
            .remote(0, stress, 0)
            .crack(CRACK)
            .build());
  }

  /** Parses the SVG, so it also fails on one that is not well formed. */
  private String text(Solution solution, String title) throws Exception {
    Path file = folder.resolve("body.svg");
    BodyPlot.write(solution, title, file);
    Document document =
        DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
    assertEquals(0, document.getElementsByTagName("script").getLength());
    return document.getDocumentElement().getTextContent();
  }

  @Test
  void statesTheExactKTheRemoteStressAndTheMagnification() throws Exception {
    String title = "<script>a & b</script> é";
    String text = text(griffith(100), title + (char) 1);
    // K = 100·√π. The opening 4σa/E = 0.0057 spans 1.23 pixels, and at most 20 when magnified.
    for (String part :
        List.of(
            title,
            "tip 2",
            "KI = 177.2",
            "KII = 0",
            "σxx = 0, σyy = 100, σxy = 0",
            "opening × 10")) {
      assertTrue(text.contains(part), part + " in " + text);
    }
    assertFalse(text.contains("closed") || text.contains("boxed"), text);
  }

  @Test
  void marksClosedTips() throws Exception {
    assertTrue(text(griffith(-100), "").contains("tip 1 closed"));
  }

  @Test
  void zoomsOnASmallCrack() throws Exception {
    Boundary plate =
        Boundary.from(-40, -40)
            .lineTo(40, -40, Load.traction(0, -1))
            .lineTo(40, 40)
            .lineTo(-40, 40, Load.traction(0, 1))
            .close();
    String text = text(SOLVER.solve(Model.builder().boundary(plate).crack(CRACK).build()), "plate");
    assertTrue(text.contains("the boxed region") && text.contains("largest traction 1"), text);
  }

  @Test
  void writesTheSameBytesEveryTime() throws IOException {
    for (String name : List.of("a.svg", "a.PNG")) {
      Path file = folder.resolve(name);
      BodyPlot.write(griffith(1), "same", file);
      byte[] first = Files.readAllBytes(file);
      BodyPlot.write(griffith(1), "same", file);
      assertArrayEquals(first, Files.readAllBytes(file));
    }
    assertTrue(ImageIO.read(folder.resolve("a.PNG").toFile()).getWidth() > 1000);
  }

  @Test
  void refusesOtherFormatsAndAJavaWithoutFonts() {
    Path file = folder.resolve("a.pdf");
    Exception format =
        assertThrows(InvalidInputException.class, () -> BodyPlot.checkDestination(file));
    assertTrue(format.getMessage().contains(".svg, .png"));
    Runnable broken =
        () -> {
          throw new UnsatisfiedLinkError("libfreetype");
        };
    Exception fonts =
        assertThrows(InvalidInputException.class, () -> PictureFile.requireFonts(file, broken));
    assertTrue(fonts.getMessage().contains("install fontconfig"));
  }

  @Test
  void samplesOfAFieldThatNeverSettlesAreBounded() {
    Rectangle2D frame = new Rectangle2D.Double(0, 0, 600, 600);
    int[] calls = {0};
    StressMap map =
        new StressMap(
            frame,
            new Area(new Rectangle2D.Double(-50, -50, 700, 700)),
            at -> 2 + Math.sin(calls[0]++),
            List.of());
    assertEquals(600, map.image().getWidth());
    assertTrue(calls[0] > 1000 && calls[0] <= StressMap.MAX_SAMPLES, calls[0] + " samples");
  }
}
