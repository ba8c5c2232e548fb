package betabem.solver.internal.body;

import betabem.solver.internal.kernel.IsotropicKernel;

/**
 * The constants of a tip on an interface, after Rice (J. Appl. Mech. 55, 1988). Behind it, the
 * opening is δ2 + i·δ1 = 8K·√(r/2π)·(r/L)^(iε)/(modulus·(1 + 2iε)·cosh πε).
 *
 * @param modulus the harmonic mean of the two plane moduli
 * @param length the reference length L
 */
public record InterfaceTipConstants(double epsilon, double modulus, double length) {
  public static InterfaceTipConstants at(Body body, EdgeEnd tip) {
    Edge edge = tip.edge();
    IsotropicKernel above =
        (IsotropicKernel) body.kernels().get(tip.atEnd() ? edge.left() : edge.right());
    IsotropicKernel below =
        (IsotropicKernel) body.kernels().get(tip.atEnd() ? edge.right() : edge.left());
    long tips = body.tips().stream().filter(end -> end.edge().owner() == edge.owner()).count();
    return new InterfaceTipConstants(
        above.oscillation(below),
        2 / (1 / above.modulus() + 1 / below.modulus()),
        body.crackLengths().get(edge.owner()) * (tips == 2 ? 1 : 2));
  }

  /** Returns G = |K|²/(modulus·cosh² πε), given |K|². */
  public double energyReleaseRate(double squared) {
    return squared / (modulus * Math.pow(Math.cosh(Math.PI * epsilon), 2));
  }
}
