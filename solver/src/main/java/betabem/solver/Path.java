package betabem.solver;

import betabem.internal.solver.Vec;
import betabem.solver.internal.build.SegmentCurves;
import betabem.solver.internal.geometry.Curve;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lines and circular arcs end to end, with the loads on each and on the whole. */
record Path(Point start, List<Segment> segments, List<Load> loads) {

  /**
   * An added segment that leaves a line by this share of its length continues it. Taking their
   * common chord moves the line by far less than any tolerance.
   */
  private static final double RUNS_ON = 1e-9;

  static Path from(Point start) {
    return new Path(start, List.of(), List.of());
  }

  Path then(@Nullable Point via, Point to, Load... segmentLoads) {
    return new Path(start, append(segments, new Segment(via, to, List.of(segmentLoads))), loads);
  }

  Path with(Load load) {
    return new Path(start, segments, append(loads, load));
  }

  /** Returns the path with one more segment beyond an end; a line that runs on is lengthened. */
  Path grown(boolean atEnd, @Nullable Point via, Point to) {
    int last = atEnd ? segments.size() - 1 : 0;
    Point from = atEnd ? end() : start;
    Vec before = from.vec().minus(corner(atEnd ? last : 1).vec());
    Curve added = from(from).then(via, to).curve(0, from.vec());
    Segment outermost = segments.get(last);

    double offLine = Math.abs(before.unit().cross(added.chord(0, 1))) + added.sagitta(0, 1);
    boolean runsOn =
        outermost.via().isEmpty()
            && outermost.loads().isEmpty()
            && before.dot(added.chord(0, 1)) > 0
            && offLine <= RUNS_ON * added.length();
    List<Load> carried =
        loads.stream().map(load -> load.extended(length(), atEnd, added.length())).toList();
    List<Segment> longer = new ArrayList<>(segments);
    if (atEnd) {
      if (runsOn) {
        longer.remove(last);
      }
      longer.add(new Segment(runsOn ? null : via, to, List.of()));
      return new Path(start, List.copyOf(longer), carried);
    }
    if (!runsOn) {
      longer.add(0, new Segment(via, from, List.of()));
    }
    return new Path(to, List.copyOf(longer), carried);
  }

  /** Returns where a segment starts, or for the count of segments where the path ends. */
  Point corner(int index) {
    return index == 0 ? start : segments.get(index - 1).to();
  }

  double length() {
    double length = 0;
    for (int i = 0; i < segments.size(); i++) {
      length += curve(i, corner(i).vec()).length();
    }
    return length;
  }

  Point end() {
    return corner(segments.size());
  }

  /** Returns a segment's curve, measured from an origin. */
  private Curve curve(int segment, Vec origin) {
    return SegmentCurves.of(
        corner(segment), segments.get(segment), origin, new Part(Part.Kind.CRACK, 0, segment));
  }

  static <T> List<T> append(List<T> list, T item) {
    List<T> longer = new ArrayList<>(list);
    longer.add(item);
    return List.copyOf(longer);
  }
}
