package betabem.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeasibilityTest {
  /** The expected flags are worked from the positions of the mouths and tips; bit 7 is first. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          # d/W, r/W, cL/r, cR/r, with the edge rule, without it
          0.5,  0.2,   1,      1,   00000000, 00000000
          0.5,  0.2,   0,      1,   00000001, 00000001
          0.5,  0.2,   1,      0,   00000010, 00000010
          0.1,  0.1,   1,      1,   01010100, 00010100
          1.9,  0.1,   1,      1,   10101000, 00101000
          0.1,  0.05,  1,      1,   01010000, 00010000
          1.9,  0.05,  1,      1,   10100000, 00100000
          # Exactly on 0.99, where binary arithmetic can fall on either side
          0.1,  0.05,  0.8,    1,   01000000, 00000000
          0.4,  0.15,  1.6,    1,   01000000, 00000000
          1.6,  0.15,  1,      1.6, 10000000, 00000000
          0.1,  0.05,  0.7999, 1,   00000000, 00000000
          # The rule takes |x|, so it also catches a right tip beside the left edge
          0.005, 0.001, 1,     1,   11000000, 00000000
          """)
  void flagsFollowTheReportsRules(
      String dW, String rW, String clR, String crR, String withRule, String withoutRule) {
    TableGrid grid = Grids.of(dW, rW, clR, crR);
    assertEquals(Integer.parseInt(withRule, 2), ierror(grid));
    assertEquals(Integer.parseInt(withoutRule, 2), ierror(grid.withoutEdgeRule()));
  }

  private static int ierror(TableGrid grid) {
    return new Feasibility(grid, grid.dW().get(0), grid.rW().get(0)).ierror(0, 0);
  }
}
