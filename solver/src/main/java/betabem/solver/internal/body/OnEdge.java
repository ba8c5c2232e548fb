package betabem.solver.internal.body;

/**
 * How near to an edge a point must be to lie on it, as a share of that edge's or its crack's
 * length. The distance depends on what the point is, because a wrong guess costs more for some than
 * others.
 */
public final class OnEdge {
  /**
   * A crack's point. Typed coordinates miss a curve by this much, and no such ligament is meant.
   */
  public static final double CRACK = 1e-5;

  /** A point force. One that is left just inside the material needs a very fine mesh. */
  public static final double POINT_LOAD = 1e-6;

  /** A point at which a result is read. Moving it changes the stress by about this share. */
  public static final double RESULT = 1e-7;

  /** A point of a boundary or of a region's outline, where a very thin layer may be meant. */
  public static final double OUTLINE = 1e-9;

  private OnEdge() {}
}
