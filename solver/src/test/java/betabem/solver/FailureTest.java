package betabem.solver;

import static betabem.solver.Expect.line;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import betabem.solver.internal.failure.NumericalFailure;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class FailureTest {
  @Test
  void onlyAnIllConditionedSystemIsBlamedOnALigament() {
    for (NumericalFailure.Reason reason : NumericalFailure.Reason.values()) {
      assertEquals(
          reason == NumericalFailure.Reason.SINGULAR || reason == NumericalFailure.Reason.NO_DIGITS,
          String.valueOf(new NumericalFailure(reason).getMessage()).contains("ligament"),
          reason.name());
    }
  }

  @Test
  void arithmeticErrorInAUsersLoadFunctionIsNotReportedAsTheSolvers() {
    AtomicInteger calls = new AtomicInteger();
    AtomicInteger failing = new AtomicInteger();
    Load load =
        Load.traction(
            at -> {
              if (calls.incrementAndGet() == failing.get()) {
                throw new ArithmeticException("the user's own");
              }
              return new Vector2(0, 1);
            });
    Model model = Model.builder().crack(line(-1, 0, 1, 0).with(load)).build();
    Expect.SOLVER.tips(model);
    // The last call comes from assembly, where the solver's own failures arise too.
    failing.set(calls.getAndSet(0));
    assertThrows(ArithmeticException.class, () -> Expect.SOLVER.tips(model));
  }
}
