package betabem.bench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class AccuracyTest {
  /** These are the first of the thousand geometries that the accuracy study runs. */
  @Test
  void estimateCoversTheTrueErrorOnRandomGeometries() {
    for (Accuracy.Trial trial : Accuracy.randomTrials(60)) {
      assertTrue(trial.error() <= trial.estimate(), trial.toString());
    }
  }
}
