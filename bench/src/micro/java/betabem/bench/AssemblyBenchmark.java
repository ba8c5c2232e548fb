package betabem.bench;

import betabem.internal.solver.Vec;
import betabem.solver.internal.geometry.Line;
import betabem.solver.internal.kernel.IsotropicKernel;
import betabem.solver.internal.kernel.Kernel;
import betabem.solver.internal.quadrature.Basis;
import betabem.solver.internal.quadrature.PairIntegrals;
import betabem.solver.internal.quadrature.PairIntegrator;
import betabem.solver.internal.quadrature.Panel;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The kernel, and its integrals over pairs of straight panels of eight modes. */
@State(Scope.Thread)
public class AssemblyBenchmark {
  private static final int POINTS = 32;

  private final Kernel kernel = new IsotropicKernel(1, 2, 100);
  private final double[] dx = new Random(1).doubles(POINTS).toArray();
  private final double[] dy = new Random(2).doubles(POINTS).toArray();
  private final double[][] values = new double[kernel.channels()][POINTS];
  private final PairIntegrator integrator = new PairIntegrator(kernel, 1e-10);
  private final Panel target = panel(0, 0, 1, 0);
  private final Panel far = panel(5, 5, 6, 5);
  private final Panel near = panel(0, 0.1, 1, 0.1);
  private final Panel corner = panel(1, 0, 1, 1);

  private static Panel panel(double x0, double y0, double x1, double y1) {
    Vec start = new Vec(x0, y0);
    Vec end = new Vec(x1, y1);
    return new Panel(Line.through(start, end), start, end, Basis.PLAIN, 8, 1);
  }

  @Benchmark
  @OperationsPerInvocation(POINTS)
  public double[][] kernelAtAPoint() {
    kernel.evaluate(dx, dy, POINTS, values);
    return values;
  }

  @Benchmark
  public PairIntegrals panelsFarApart() {
    return integrator.integrate(target, far, false);
  }

  @Benchmark
  public PairIntegrals panelsNearEachOther() {
    return integrator.integrate(target, near, false);
  }

  @Benchmark
  public PairIntegrals panelsAtACorner() {
    return integrator.integrate(target, corner, false);
  }

  @Benchmark
  public PairIntegrals panelWithItself() {
    return integrator.integrate(target, target, false);
  }
}
