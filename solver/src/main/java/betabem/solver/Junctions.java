package betabem.solver;

import betabem.solver.Crack.Ending;
import betabem.solver.Stroke.Nearest;
import betabem.solver.Stroke.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins the ends of cracks to what they lie on, by the rules of {@link Ending}. */
final class Junctions {
  private static final double SILENT = 1e-7;
  private static final double ON = 1e-5;
  private static final double NEAR_MISS = 1e-3;
  private static final double NEARBY = 1e-2;

  private final Model model;
  private final Drawing drawing;
  private final List<Warning> warnings;

  private Junctions(Model model, Drawing drawing, List<Warning> warnings) {
    this.model = model;
    this.drawing = drawing;
    this.warnings = warnings;
  }

  static void join(Model model, Drawing drawing, List<Warning> warnings) {
    Junctions junctions = new Junctions(model, drawing, warnings);
    int ends = 2 * model.cracks.size();
    // Boundaries come first, so that two cracks from one mouth both find it.
    for (int i = 0; i < ends; i++) {
      junctions.join(i / 2, i % 2 == 1, drawing.boundaryStrokes);
    }
    for (int i = 0; i < ends; i++) {
      junctions.join(i / 2, i % 2 == 1, junctions.otherCracks(i / 2));
    }
    for (int i = 0; i < ends; i++) {
      junctions.checkTip(i / 2, i % 2 == 1);
    }
  }

  private Stroke stroke(int crack, boolean atEnd) {
    List<Stroke> strokes = drawing.cracks.get(crack);
    return strokes.get(atEnd ? strokes.size() - 1 : 0);
  }

  private List<Stroke> otherCracks(int crack) {
    List<Stroke> others = new ArrayList<>();
    for (Stroke stroke : drawing.crackStrokes) {
      if (stroke.part.index() != crack && stroke.group < 0) {
        others.add(stroke);
      }
    }
    return others;
  }

  private void join(int crack, boolean atEnd, List<Stroke> hosts) {
    Stroke stroke = stroke(crack, atEnd);
    Node node = stroke.end(atEnd);
    Ending ending = model.cracks.get(crack).ending(atEnd);
    double length = drawing.crackLengths.get(crack);
    double reach =
        Math.min((ending == Ending.JOINED ? NEARBY : ON) * length, 0.25 * stroke.curve.length());
    Nearest host =
        node.joined || ending == Ending.TIP ? null : Stroke.nearest(hosts, node.at, reach);
    if (host == null || nearerCrack(crack, node, host)) {
      return;
    }
    // A mouth keeps its place unless a node is about as near to it as the curve is.
    Node target = host.cut(node.at, Math.min(reach, 10 * host.distance() + 1e-9 * length));
    double moved = target.at.distance(node.at);
    if (moved > (ending == Ending.AUTO ? SILENT : NEAR_MISS) * length) {
      warnings.add(
          Warning.about(
              Warning.Kind.MOVED_END,
              whole(crack),
              ": its "
                  + name(atEnd)
                  + " was moved by "
                  + Require.brief(moved)
                  + " to join "
                  + host.stroke().part));
    }
    target.joined = true;
    stroke.join(atEnd, target);
  }

  /** Tests whether an end near a boundary really lies on a crack. */
  private boolean nearerCrack(int crack, Node node, Nearest host) {
    return !host.stroke().crack()
        && host.distance() > SILENT * drawing.crackLengths.get(crack)
        && Stroke.nearest(otherCracks(crack), node.at, 0.01 * host.distance()) != null;
  }

  private void checkTip(int crack, boolean atEnd) {
    Node node = stroke(crack, atEnd).end(atEnd);
    Ending ending = model.cracks.get(crack).ending(atEnd);
    if (node.joined || ending == Ending.TIP) {
      return;
    }
    String subject = "its " + name(atEnd) + " " + drawing.text(node.at);
    Part part = stroke(crack, atEnd).part;
    if (ending == Ending.JOINED) {
      throw new InvalidInputException(
          part, subject + " is meant to join a boundary or a crack, but lies on none");
    }
    double length = drawing.crackLengths.get(crack);
    Nearest near = nearest(crack, atEnd, NEARBY * length);
    if (near == null) {
      return;
    }
    String miss =
        subject + " misses " + near.stroke().part + " by " + Require.brief(near.distance());
    if (near.distance() <= NEAR_MISS * length) {
      throw new InvalidInputException(
          part,
          miss
              + "; to join it, move the end to "
              + drawing.text(near.at())
              + ", or declare it a tip under ends if so small a ligament is meant");
    }
    if (!near.stroke().crack()) {
      warnings.add(
          Warning.about(
              Warning.Kind.NEAR_MISS, whole(crack), ": " + miss + ", and is solved as a tip"));
    }
  }

  private @Nullable Nearest nearest(int crack, boolean atEnd, double reach) {
    Stroke own = stroke(crack, atEnd);
    List<Stroke> hosts = new ArrayList<>(drawing.boundaryStrokes);
    hosts.addAll(otherCracks(crack));
    // What a short last segment starts from is behind the tip, not missed by it.
    hosts.removeIf(
        host -> host.nodes.containsValue(own.end(!atEnd)) && own.curve.length() < 2 * reach);
    return Stroke.nearest(hosts, own.end(atEnd).at, reach);
  }

  private static Part whole(int crack) {
    return new Part(Part.Kind.CRACK, crack, -1);
  }

  private static String name(boolean atEnd) {
    return atEnd ? "end" : "start";
  }
}
