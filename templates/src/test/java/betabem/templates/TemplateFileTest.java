package betabem.templates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import betabem.solver.Model;
import betabem.solver.Solver;
import betabem.solver.Tolerance;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TemplateFileTest {
  @Test
  void thePrintedModelIsTheOneThatIsSolved() {
    for (Template template : Template.all()) {
      assertSameTips(template, Map.of());
      if (template.parameters().contains("load")) {
        template.words("load").forEach(load -> assertSameTips(template, Map.of("load", load)));
      }
    }
    assertSameTips(Template.named("offset-hole"), Map.of("d-w", 0.7, "cl-r", 0, "load", "pin"));
  }

  /** The file holds every digit, so K must agree exactly at any tolerance. */
  private static void assertSameTips(Template template, Map<String, ?> values) {
    List<Double> expected = intensities(template.model(values));
    assertFalse(expected.isEmpty());
    Model read = ModelFile.parse(template.name(), template.modelFile(values)).model();
    assertEquals(expected, intensities(read), template.name() + values);
  }

  private static List<Double> intensities(Model model) {
    return new Solver(Tolerance.of(0.01))
        .tips(model).stream().flatMap(tip -> List.of(tip.k1(), tip.k2()).stream()).toList();
  }
}
