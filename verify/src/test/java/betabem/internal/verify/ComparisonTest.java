package betabem.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  @Test
  void anotherScaleServesAZeroAndKeepsTheLargerMagnitudeAboveOne() {
    // These are exact in binary.
    assertEquals(
        1.125, new Comparison(Map.of(), "k", 0.5, 0, 0, 4, OptionalDouble.empty()).ratio());
    Comparison negative = new Comparison(Map.of(), "k", -1.5, -1, 0.25, 4, OptionalDouble.empty());
    assertEquals(1.125, negative.ratio());
    assertEquals(0.0625, negative.excess());
  }
}
