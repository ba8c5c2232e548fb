package betabem.templates;

import betabem.solver.InvalidInputException;
import betabem.templates.internal.catalog.PlainDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The closed forms for a hole under tension that Waldman collects in DST-Group-RR-0437. Each one
 * refuses a geometry outside its range. The symbols are those of {@link OffsetHole}.
 */
public enum Formula {
  /** Eqs. 4 and 5 of the report. */
  MURAKAMI(
      "murakami", "Murakami: unequal cracks in an infinite plate", "cL/r and cR/r up to 1", 0.076),

  /** Section 19.1 of The Stress Analysis of Cracks Handbook. */
  TADA("tada", "Tada: equal cracks in an infinite plate", "cL = cR", 0.022),

  /** Eq. 9 of the report. */
  SCHIJVE("schijve", "Schijve: equal cracks in an infinite plate", "cL = cR", 0.0028),

  /** Eqs. 19 and 21 of the report. */
  WALDMAN_UNEQUAL(
      "waldman-unequal",
      "Waldman: unequal cracks in an infinite plate",
      "cL/r and cR/r up to 10",
      0.2),

  /** Eqs. 11 to 13 of the report. */
  NEWMAN(
      "newman",
      "Schijve with Newman's width corrections: equal cracks at a central hole",
      "d/W = 1, cL = cR, r/W up to 0.5, c/(W-r) up to 0.8, H/W from 2",
      0.078),

  /** Eqs. 16 and 17 of the report. */
  WALDMAN(
      "waldman",
      "Newman with Waldman's ligament correction: equal cracks at a central hole",
      "d/W = 1, cL = cR, r/W up to 0.7, c/(W-r) up to 0.95, H/W from 2",
      0.067),

  /** Eq. 14 of the report, which ignores the hole. */
  FEDDERSEN_TADA(
      "feddersen-tada",
      "Feddersen and Tada: long equal cracks at a central hole, taken as one crack",
      "d/W = 1, cL = cR, c/r from 5, a/W up to 0.95, H/W from 2",
      0.0072),

  /** Chart 4.1 of Peterson's Stress Concentration Factors. */
  PETERSON(
      "peterson",
      "Peterson: Kt of a central hole",
      "d/W = 1, no cracks, r/W up to 0.9, H/W from 2",
      0.025),

  /** Chart 4.3 of Peterson's Stress Concentration Factors. */
  PETERSON_OFFSET(
      "peterson-offset",
      "Peterson: Kt of an offset hole",
      "no cracks, r/min(d, 2W-d) up to 0.5, H/W from 2",
      0.025);

  /** Lets a ratio that was computed from dimensions lie on a limit in spite of round-off. */
  private static final double ROUND_OFF = 1e-12;

  /** Enough digits in a message to show a miss of more than {@link #ROUND_OFF}. */
  private static final int DIGITS = 13;

  private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  private final String id;
  private final String description;
  private final String range;
  private final double error;

  Formula(String id, String description, String range, double error) {
    this.id = id;
    this.description = description;
    this.range = range;
    this.error = error;
  }

  /**
   * Returns the formula with this {@link #id}, in any letter case.
   *
   * @throws InvalidInputException with the names, if there is none
   */
  public static Formula named(String name) {
    List<String> ids = new ArrayList<>();
    for (Formula formula : values()) {
      if (formula.id.equalsIgnoreCase(name.strip().replace('_', '-'))) {
        return formula;
      }
      ids.add(formula.id);
    }
    throw new InvalidInputException(
        "there is no formula '" + name + "'; the formulas are " + String.join(", ", ids));
  }

  /** Returns the name on the command line. */
  public String id() {
    return id;
  }

  /** Returns the author and the geometry, in one line. */
  public String description() {
    return description;
  }

  /** Returns the geometries that the formula accepts, in one line. */
  public String range() {
    return range;
  }

  /** Returns the worst relative error against the solver, measured over the range. */
  public double error() {
    return error;
  }

  /** Tells whether the formula takes an {@link InfiniteHole} rather than an {@link OffsetHole}. */
  public boolean infinitePlate() {
    return switch (this) {
      case MURAKAMI, TADA, SCHIJVE, WALDMAN_UNEQUAL -> true;
      case NEWMAN, WALDMAN, FEDDERSEN_TADA, PETERSON, PETERSON_OFFSET -> false;
    };
  }

  /**
   * Evaluates a formula for the infinite plate.
   *
   * @throws InvalidInputException if the geometry is outside the range
   */
  public FormulaResult evaluate(InfiniteHole hole) {
    return switch (this) {
      case MURAKAMI -> unequal(hole, 1, ClosedForms::murakami);
      case WALDMAN_UNEQUAL -> unequal(hole, 10, ClosedForms::schijve);
      case TADA -> equal(hole.clR(), hole.crR(), ClosedForms::tada);
      case SCHIJVE -> equal(hole.clR(), hole.crR(), ClosedForms::schijve);
      default -> throw outside("the plate is infinite and must have a width");
    };
  }

  /**
   * Evaluates a formula for the strip.
   *
   * @throws InvalidInputException if the geometry is infeasible or outside the range
   */
  public FormulaResult evaluate(OffsetHole hole) {
    if (infinitePlate()) {
      throw outside("the plate has a width and must be infinite");
    }
    if (!hole.infeasibilities().isEmpty()) {
      throw outside(String.join("; ", hole.infeasibilities()));
    }
    require("H/W", hole.hW(), 2, UNBOUNDED);
    if (this != PETERSON_OFFSET) {
      require("d/W", hole.dW(), 1, 1);
    }
    if (this == PETERSON || this == PETERSON_OFFSET) {
      require("cL/r", hole.clR(), 0, 0);
      require("cR/r", hole.crR(), 0, 0);
      return FormulaResult.ofHole(kt(hole.dW(), hole.rW()), error);
    }
    return equal(hole.clR(), hole.crR(), cR -> stripFc(hole.rW(), cR));
  }

  private double kt(double dW, double rW) {
    if (this == PETERSON) {
      require("r/W", rW, 0, 0.9);
      return ClosedForms.peterson(rW);
    }
    double near = Math.min(dW, 2 - dW);
    require("r/min(d, 2W-d)", rW / near, 0, 0.5);
    return ClosedForms.petersonOffset(rW / near, near / (2 - near));
  }

  private double stripFc(double rW, double cR) {
    if (this == FEDDERSEN_TADA) {
      require("c/r", cR, 5, UNBOUNDED);
      require("a/W", rW * (1 + cR), 0, 0.95);
      return ClosedForms.feddersenTada(rW * (1 + cR)) * Math.sqrt(1 + 1 / cR);
    }
    require("r/W", rW, 0, this == NEWMAN ? 0.5 : 0.7);
    require("c/(W-r)", ClosedForms.crackOverLigament(rW, cR), 0, this == NEWMAN ? 0.8 : 0.95);
    return this == NEWMAN ? ClosedForms.newman(rW, cR) : ClosedForms.waldman(rW, cR);
  }

  private FormulaResult equal(double clR, double crR, DoubleUnaryOperator form) {
    if (Math.abs(clR - crR) > ROUND_OFF * clR) {
      throw outside("cL/r is " + text(clR) + " and cR/r is " + text(crR));
    }
    double fc = form.applyAsDouble(clR);
    return FormulaResult.ofCracks(clR, crR, fc, fc, error);
  }

  private FormulaResult unequal(InfiniteHole hole, double longest, DoubleUnaryOperator form) {
    double left = hole.clR();
    double right = hole.crR();
    require("cL/r", left, 0, longest);
    require("cR/r", right, 0, longest);
    return FormulaResult.ofCracks(
        left,
        right,
        form.applyAsDouble(left) * ClosedForms.asymmetry(left, right),
        form.applyAsDouble(right) * ClosedForms.asymmetry(right, left),
        error);
  }

  private void require(String name, double value, double low, double high) {
    if (value < low * (1 - ROUND_OFF) || value > high * (1 + ROUND_OFF)) {
      throw outside(name + " is " + text(value));
    }
  }

  private InvalidInputException outside(String cause) {
    return new InvalidInputException(cause + "; the range of the formula " + id + " is: " + range);
  }

  private static String text(double value) {
    return PlainDecimal.of(value, DIGITS);
  }
}
