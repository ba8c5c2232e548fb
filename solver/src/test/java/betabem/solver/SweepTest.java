package betabem.solver;

import static betabem.solver.Expect.SOLVER;
import static betabem.solver.Expect.line;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The fast path against the general one. */
class SweepTest {
  private static final List<Crack> LEFT = List.of(line(-1, 0, -1.05, 0), line(-1, 0, -3, 0));
  private static final List<Crack> RIGHT =
      List.of(line(1, 0, 1.5, 0), line(1, 0, 1.5, 0), line(1, 0, 4, 0));

  private static Model.Builder hole(double shear) {
    return Model.builder().remote(0.3, 1, shear).boundary(Boundary.circle(0, 0, 1));
  }

  private static void matchesSingleSolves(Model body, List<Crack> left, List<Crack> right) {
    List<List<Tip>> sweep = SOLVER.sweep(body, List.of(left, right));
    assertEquals(left.size() * right.size(), sweep.size());
    for (int i = 0; i < sweep.size(); i++) {
      Model model =
          body.toBuilder()
              .crack(left.get(i / right.size()))
              .crack(right.get(i % right.size()))
              .build();
      List<Tip> tips = SOLVER.tips(model);
      assertEquals(tips.size(), sweep.get(i).size());
      for (int k = 0; k < tips.size(); k++) {
        Expect.agree(sweep.get(i).get(k), tips.get(k));
        assertEquals(tips.get(k).crack(), sweep.get(i).get(k).crack());
      }
    }
  }

  @Test
  void mirroredSweepEqualsSingleSolves() {
    matchesSingleSolves(hole(0).crack(line(5, 0, 6, 0)).build(), LEFT, RIGHT);
  }

  @Test
  void shearBreaksTheSymmetryAndIsNotLost() {
    matchesSingleSolves(hole(0.4).build(), LEFT, RIGHT);
  }

  @Test
  void holeOffTheLineBreaksTheSymmetryAndIsNotLost() {
    matchesSingleSolves(hole(0).boundary(Boundary.circle(2, 2, 0.5)).build(), LEFT, RIGHT);
  }

  @Test
  void holesThatMirrorEachOtherAreSolvedAsOne() {
    Model.Builder model =
        hole(0).boundary(Boundary.circle(2, 2, 0.5)).boundary(Boundary.circle(2, -2, 0.5));
    matchesSingleSolves(model.build(), LEFT, RIGHT);
    Boundary above = Boundary.from(2, 2).lineTo(3, 2).arcTo(new Point(2.5, 2.5), new Point(2, 2));
    Boundary below =
        Boundary.from(2, -2).lineTo(3, -2).arcTo(new Point(2.5, -2.5), new Point(2, -2));
    matchesSingleSolves(
        hole(0).boundary(above).boundary(below).build(), LEFT.subList(0, 1), RIGHT.subList(0, 1));
  }

  @Test
  void alternativesMayDifferInShapeAndMouth() {
    List<Crack> right =
        List.of(line(0.6, 0.8, 2, 1), line(1, 0, 2, 0).lineTo(2.5, 0.3), line(2, -1, 3, -1));
    matchesSingleSolves(hole(0).build(), LEFT, right);
  }

  @Test
  void emptyGroupHasNoCombination() {
    assertEquals(List.of(), SOLVER.sweep(hole(0).build(), List.of(LEFT, List.of())));
  }
}
