package betabem.solver.internal.body;

import betabem.internal.solver.Vec;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What is prescribed on an edge, as smooth functions of its parameter. On a crack, tractions and
 * forces act on the left face and their opposites on the right.
 *
 * @param parallelStresses on a crack, the uncracked body's stress along it, which loads no face
 */
public record EdgeCondition(
    @Nullable DoubleFunction<Vec> tractions,
    @Nullable DoubleFunction<Vec> displacements,
    @Nullable DoubleUnaryOperator parallelStresses,
    boolean fixedX,
    boolean fixedY,
    Vec startForce,
    Vec endForce) {

  public Vec traction(double s) {
    return tractions == null ? Vec.ZERO : tractions.apply(s);
  }

  public double parallelStress(double s) {
    return parallelStresses == null ? 0 : parallelStresses.applyAsDouble(s);
  }

  public Vec displacement(double s) {
    return displacements == null ? Vec.ZERO : displacements.apply(s);
  }

  /** Tests whether a component is prescribed. An edge held in both is held out of the plane too. */
  public boolean fixed(int component) {
    return component == 0 ? fixedX : component == 1 ? fixedY : fixedX && fixedY;
  }

  public boolean anyFixed() {
    return fixedX || fixedY;
  }

  public Vec force(boolean atEnd) {
    return atEnd ? endForce : startForce;
  }

  public boolean hasForce(boolean atEnd) {
    return !force(atEnd).coincides(Vec.ZERO);
  }
}
