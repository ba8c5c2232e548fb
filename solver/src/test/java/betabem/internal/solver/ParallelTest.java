package betabem.internal.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import betabem.solver.NumericalException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ParallelTest {
  @Test
  @Timeout(60)
  void firstFailureInOrderIsReportedEvenIfItComesLastInTime() {
    CompletableFuture<Void> secondHasRun = new CompletableFuture<>();
    Function<Integer, Integer> work =
        job -> {
          if (job == 1) {
            secondHasRun.join();
          }
          secondHasRun.complete(null);
          throw new NumericalException("job " + job);
        };
    Exception e =
        assertThrows(
            NumericalException.class, () -> Parallel.map(List.of(1, 2), 2, work, job -> {}));
    assertEquals("job 1", e.getMessage());
  }
}
