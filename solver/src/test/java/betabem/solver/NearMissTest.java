package betabem.solver;

import static betabem.solver.Expect.line;
import static betabem.solver.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.internal.build.BodyBuilder;
import betabem.solver.internal.build.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which edges the end of a crack is said to miss. */
class NearMissTest {
  /** Returns a strip that is split from its left end, where its half-height is 1. */
  private static Model.Builder strip(double length, double lastHalfHeight) {
    return Model.builder()
        .boundary(
            Boundary.from(0, -1)
                .lineTo(length, -lastHalfHeight)
                .lineTo(length, lastHalfHeight)
                .lineTo(0, 1)
                .close())
        .force(new Point(0, 1), new Vector2(0, 1))
        .force(new Point(0, -1), new Vector2(0, -1));
  }

  private static List<Warning> warnings(Model.Builder builder) {
    Model model = builder.build();
    List<Diagnostic> warnings = new ArrayList<>();
    Model.BODY_BUILDER.build(model, BodyBuilder.ungrouped(model), warnings);
    return Warning.listOf(warnings);
  }

  @Test
  void slenderDoubleCantileverHasItsKAndNoNearMiss() {
    Tip tip =
        new Solver(Tolerance.of(1e-3))
            .tips(strip(2000, 1).crack(line(0, 0, 1000, 0)).build())
            .get(0);
    // Beam theory gives √12·(a + 0.673·h), whose root correction is known to three digits.
    assertEquals(3466.43, tip.k1(), 0.01 + 3466 * tip.error());
    assertEquals(List.of(), tip.warnings());
  }

  @Test
  void edgesAndCracksThatRunBesideATipAreNotMissed() {
    assertEquals(List.of(), warnings(strip(400, 1).crack(line(0, 0, 200, 0))));
    assertEquals(List.of(), warnings(strip(2000, 0.5).crack(line(0, 0, 1000, 0))));
    assertEquals(
        List.of(), warnings(Model.builder().crack(line(0, 0, 2, 0)).crack(line(1, 1e-3, 3, 1e-3))));
    Crack around = Crack.from(1.001, 0).arcTo(new Point(0, 1.001), new Point(-1.001, 0));
    assertEquals(
        List.of(),
        warnings(Model.builder().remote(0, 1, 0).boundary(Boundary.circle(0, 0, 1)).crack(around)));
  }

  @Test
  void edgeAheadIsMissedThoughOneBesideIsNearer() {
    List<Warning> warnings = warnings(strip(1005, 1).crack(line(0, 0, 1000, 0)));
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).message().contains("misses boundary 1, segment 2 by 5"));
  }

  @Test
  void shallowApproachAndSidewaysSlipAreStillMisses() {
    Model.Builder shallow = Expect.plate(2, 2).crack(line(0, 1.95, 1, 1.9992));
    assertEquals(Warning.Kind.NEAR_MISS, warnings(shallow).get(0).kind());
    refused(Expect.plate(2, 2).crack(line(0, 1.95, 1, 1.9999)), "misses boundary 1");
    refused(
        Model.builder().crack(line(0, 0, 1, 0)).crack(line(1, 5e-4, 2, 5e-4)), "misses crack 2");
  }
}
