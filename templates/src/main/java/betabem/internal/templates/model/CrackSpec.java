package betabem.internal.templates.model;

import betabem.solver.Crack;
import betabem.solver.Crack.Ending;
import betabem.solver.Point;
import betabem.solver.Vector2;
import java.util.List;

/**
 * A {@link Crack} as plain numbers, built in the same way.
 *
 * @param path the path and its loads
 * @param atStart what the start is meant to be
 * @param atEnd what the end is meant to be
 * @param faceForces the forces on the left face, whose opposites act on the right
 */
public record CrackSpec(
    PathSpec path, Ending atStart, Ending atEnd, List<LocatedModel.Force> faceForces) {
  /** Copies the forces. */
  public CrackSpec {
    faceForces = List.copyOf(faceForces);
  }

  /** Starts a crack. */
  public static CrackSpec from(double x, double y) {
    return new CrackSpec(PathSpec.from(x, y), Ending.AUTO, Ending.AUTO, List.of());
  }

  /** Continues with a line. */
  public CrackSpec lineTo(double x, double y, LoadSpec... loads) {
    return along(path.then(null, new Point(x, y), loads));
  }

  /** Continues with a circular arc. */
  public CrackSpec arcTo(Point via, Point to, LoadSpec... loads) {
    return along(path.then(via, to, loads));
  }

  /** Adds a load on the whole crack. */
  public CrackSpec with(LoadSpec load) {
    return along(path.with(load));
  }

  /** Adds a force on the left face and its opposite on the right. */
  public CrackSpec withFaceForces(Point at, Vector2 force) {
    return new CrackSpec(
        path, atStart, atEnd, PathSpec.append(faceForces, new LocatedModel.Force(at, force, 0)));
  }

  /** Says what the start and the end are meant to be. */
  public CrackSpec withEnds(Ending start, Ending end) {
    return new CrackSpec(path, start, end, faceForces);
  }

  /** Sets the source line of the latest segment, or before any segment that of the crack. */
  public CrackSpec atLine(int line) {
    return along(path.atLine(line));
  }

  private CrackSpec along(PathSpec other) {
    return new CrackSpec(other, atStart, atEnd, faceForces);
  }
}
