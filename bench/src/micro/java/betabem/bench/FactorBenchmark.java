package betabem.bench;

import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Dense factorisations. Filling the matrix is not timed. */
@State(Scope.Thread)
public class FactorBenchmark {
  @Param public Factorisation method;

  @Param({"300", "600", "2000"})
  public int size;

  private double[] entries;
  private DoubleSupplier step;

  /** Refuses to time a method whose last pivot differs from the solver's by more than round-off. */
  @Setup(Level.Trial)
  public void check() {
    entries = Factorisation.matrix(size);
    double expected = Factorisation.BETABEM.load(entries, size).getAsDouble();
    double pivot = method.load(entries, size).getAsDouble();
    if (!(Math.abs(pivot / expected - 1) < 1e-12)) {
      throw new IllegalStateException(method + " gives " + pivot + " for " + expected);
    }
  }

  @Setup(Level.Invocation)
  public void load() {
    step = method.load(entries, size);
  }

  @Benchmark
  public double factor() {
    return step.getAsDouble();
  }
}
