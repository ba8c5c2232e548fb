package betabem.internal.templates.model;

import betabem.solver.InvalidInputException;
import betabem.solver.Point;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What boundaries and cracks share.
 *
 * @param start the first point, or the centre of a circle or ellipse
 * @param segments the lines and arcs
 * @param loads the loads on the whole path
 * @param line the line in the source file, or 0
 */
public record PathSpec(Point start, List<Segment> segments, List<LoadSpec> loads, int line) {
  /** A line, or the arc through {@code via}, with its line in the source file or 0. */
  public record Segment(@Nullable Point via, Point to, List<LoadSpec> loads, int line) {
    /** Copies the loads. */
    public Segment {
      loads = distinct(loads);
    }
  }

  /** Copies the lists. */
  public PathSpec {
    segments = List.copyOf(segments);
    loads = distinct(loads);
  }

  private static List<LoadSpec> distinct(List<LoadSpec> loads) {
    if (loads.stream().map(LoadSpec::kind).distinct().count() < loads.size()) {
      throw new InvalidInputException("two loads of one kind act on the same place; add them up");
    }
    return List.copyOf(loads);
  }

  static PathSpec from(double x, double y) {
    return new PathSpec(new Point(x, y), List.of(), List.of(), 0);
  }

  PathSpec then(@Nullable Point via, Point to, LoadSpec... on) {
    return new PathSpec(start, append(segments, new Segment(via, to, List.of(on), 0)), loads, line);
  }

  PathSpec with(LoadSpec load) {
    return new PathSpec(start, segments, append(loads, load), line);
  }

  PathSpec atLine(int number) {
    if (segments.isEmpty()) {
      return new PathSpec(start, segments, loads, number);
    }
    List<Segment> marked = new ArrayList<>(segments);
    Segment last = marked.remove(marked.size() - 1);
    marked.add(new Segment(last.via, last.to, last.loads, number));
    return new PathSpec(start, marked, loads, line);
  }

  /** Returns the line of a segment, or failing that of the whole path. */
  int lineOf(int segment) {
    boolean known = segment >= 0 && segment < segments.size() && segments.get(segment).line > 0;
    return known ? segments.get(segment).line : line;
  }

  static <T> List<T> append(List<T> list, T item) {
    List<T> longer = new ArrayList<>(list);
    longer.add(item);
    return longer;
  }
}
