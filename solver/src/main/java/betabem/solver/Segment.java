package betabem.solver;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A line or a circular arc of a boundary or a crack, from where the path has got to. */
public final class Segment {
  private final @Nullable Point via;
  private final Point to;
  private final List<Load> loads;

  Segment(@Nullable Point via, Point to, List<Load> loads) {
    this.via = via;
    this.to = to;
    this.loads = loads;
  }

  /** Returns the point that an arc passes through, or nothing for a line. */
  public Optional<Point> via() {
    return Optional.ofNullable(via);
  }

  /** Returns where the segment ends. */
  public Point to() {
    return to;
  }

  /** Returns the loads on this segment alone. */
  public List<Load> loads() {
    return loads;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Segment that
        && Objects.equals(via, that.via)
        && to.equals(that.to)
        && loads.equals(that.loads);
  }

  @Override
  public int hashCode() {
    return Objects.hash(via, to, loads);
  }
}
