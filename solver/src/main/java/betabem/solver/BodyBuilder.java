package betabem.solver;

import betabem.internal.solver.Require;
import betabem.internal.solver.Vec;
import betabem.solver.internal.body.Body;
import betabem.solver.internal.body.Edge;
import betabem.solver.internal.body.EdgeCondition;
import betabem.solver.internal.body.EdgeEnd;
import betabem.solver.internal.body.Vertex;
import betabem.solver.internal.kernel.Kernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a model into a checked body. */
final class BodyBuilder {
  private static final Material DEFAULT_MATERIAL = Material.isotropic(1, 0.3);
  private static final int SAMPLES = 4;

  private BodyBuilder() {}

  /**
   * Returns the body; {@code groups} gives each crack's group of alternatives, or −1.
   *
   * @throws InvalidInputException if the model cannot exist or cannot stand still
   */
  static Body of(Model model, int[] groups, List<Warning> warnings) {
    LocalGeometry drawing = new LocalGeometry(model, groups, null);
    Junctions.join(model, drawing, warnings);
    return of(model, drawing, null, warnings);
  }

  /** Returns the body with each crack optional, and with an earlier body's origin and kernel. */
  static Body apart(Model model, @Nullable Body earlier, List<Warning> warnings) {
    LocalGeometry drawing =
        new LocalGeometry(model, ungrouped(model), earlier == null ? null : earlier.origin());
    Junctions.join(model, drawing, warnings);
    drawing.cutAtCrackLine();
    for (InputSegment stroke : drawing.crackStrokes) {
      stroke.group = stroke.part.index();
    }
    return of(model, drawing, earlier == null ? null : earlier.kernels().get(0), warnings);
  }

  /** Tests whether the cracks cut a piece off the body. */
  static boolean severed(Model model) {
    LocalGeometry drawing = new LocalGeometry(model, ungrouped(model), null);
    Junctions.join(model, drawing, new ArrayList<>());
    drawing.boundaryStrokes.forEach(InputSegment::closeOval);
    Regions.join(drawing);
    return GeometryCheck.severing(new Graph(drawing)).isPresent();
  }

  static int[] ungrouped(Model model) {
    int[] groups = new int[model.cracks.size()];
    Arrays.fill(groups, -1);
    return groups;
  }

  private static Body of(
      Model model, LocalGeometry drawing, @Nullable Kernel kernel, List<Warning> warnings) {
    PointLoads points = new PointLoads(model, drawing);
    Regions.join(drawing);
    Graph graph = new Graph(drawing);
    GeometryCheck.run(drawing, graph);
    points.checkInterior(graph);
    checkDisplacements(model, drawing, graph);
    checkRegions(model, drawing, graph, warnings);
    Statics statics = new Statics(drawing, graph, points);
    if (statics.balance(warnings)) {
      graph = new Graph(drawing);
    }
    if (model.material == null && model.regions.isEmpty() && statics.loadedInside()) {
      warnings.add(
          new Warning(
              Warning.Kind.ASSUMED_POISSON,
              null,
              "the results depend on Poisson's ratio, and with no material 0.3 is assumed"));
    }
    List<Body.Support> supports = new ArrayList<>();
    for (PointLoads.Restraint restraint : points.restraints) {
      supports.add(new Body.Support(restraint.node().vertex, restraint.component()));
    }
    List<Kernel> kernels = kernels(model, kernel, drawing.size);
    double logModulus = 0;
    for (Edge edge : graph.edges) {
      logModulus += Math.log(kernels.get(edge.left()).modulus()) / graph.edges.size();
    }
    double modulus = kernels.size() == 1 ? kernels.get(0).modulus() : Math.exp(logModulus);
    Stress remote = model.remote().orElse(new Stress(0, 0, 0));
    double size = drawing.size;
    double reach = size;
    double stress =
        Math.max(Math.abs(remote.xy()), Math.max(Math.abs(remote.xx()), Math.abs(remote.yy())));
    for (Body.Force force : points.interior) {
      reach = Math.max(reach, force.at().length());
    }
    for (Body.Force force : points.interior) {
      stress = Math.max(stress, force.force().length() / reach);
    }
    for (Edge edge : graph.edges) {
      double length = edge.crack() ? drawing.crackLengths.get(edge.owner()) : size;
      stress = Math.max(stress, appliedStress(edge, length, size, modulus));
    }
    return new Body(
        graph.vertices,
        graph.edges,
        graph.tips(),
        drawing.crackLengths,
        drawing.boundaries.size(),
        drawing.outer,
        remote.uniform(),
        points.interior,
        supports,
        kernels,
        drawing.origin,
        size,
        stress,
        modulus);
  }

  private static List<Kernel> kernels(Model model, @Nullable Kernel first, double size) {
    Material material = model.material == null ? DEFAULT_MATERIAL : model.material;
    List<Kernel> kernels = new ArrayList<>();
    kernels.add(first == null ? material.kernel(model.plane, size) : first);
    for (Model.Region region : model.regions) {
      if (!material.isIsotropic() || !region.material().isIsotropic()) {
        throw new InvalidInputException(
            Regions.part(kernels.size() - 1), "bonded materials must all be isotropic");
      }
      kernels.add(region.material().kernel(model.plane, size));
    }
    return kernels;
  }

  private static void checkRegions(
      Model model, LocalGeometry drawing, Graph graph, List<Warning> warnings) {
    for (int i = 0; i < model.regions.size(); i++) {
      int region = i + 1;
      if (graph.edges.stream().noneMatch(edge -> edge.left() == region || edge.right() == region)) {
        throw new InvalidInputException(Regions.part(i), "it covers none of the material");
      }
    }
    for (Vertex vertex : graph.vertices) {
      if (!vertex.onInterface() || vertex.interfaceTip()) {
        continue;
      }
      List<EdgeEnd> unbonded = vertex.ends().stream().filter(end -> !end.edge().bonded()).toList();
      if (unbonded.size() == 1) {
        warnings.add(
            Warning.about(
                Warning.Kind.END_ON_INTERFACE,
                new Part(Part.Kind.CRACK, unbonded.get(0).edge().owner(), -1),
                " ends at "
                    + drawing.text(vertex.at())
                    + " on an interface at an angle, where the stress has no ordinary K; none is given"));
      }
    }
  }

  private static double appliedStress(Edge edge, double length, double size, double modulus) {
    EdgeCondition condition = edge.condition();
    // A high traction on a small patch must not raise the floors of the whole body's errors.
    double patch = Math.min(1, 10 * edge.curve().length() / size);
    double stress = (condition.startForce().length() + condition.endForce().length()) / length;
    for (int i = 0; i <= SAMPLES; i++) {
      double s = (double) i / SAMPLES;
      stress = Math.max(stress, patch * condition.traction(s).length());
      // Much of a prescribed displacement may be rigid motion, so it counts for little.
      stress = Math.max(stress, 0.01 * modulus * condition.displacement(s).length() / length);
    }
    return stress;
  }

  private static void checkDisplacements(Model model, LocalGeometry drawing, Graph graph) {
    double largest = 0;
    for (Edge edge : graph.edges) {
      if (edge.condition().anyFixed() && model.material == null && model.regions.isEmpty()) {
        throw new InvalidInputException(
            graph.parts.get(edge.id()), "a prescribed displacement needs a material");
      }
      largest = Math.max(largest, edge.condition().displacement(0.5).length());
    }
    for (Vertex vertex : graph.vertices) {
      if (vertex.ends().size() != 2) {
        continue;
      }
      EdgeEnd a = vertex.ends().get(0);
      EdgeEnd b = vertex.ends().get(1);
      EdgeCondition first = a.edge().condition();
      EdgeCondition second = b.edge().condition();
      Vec step = first.displacement(a.parameter()).minus(second.displacement(b.parameter()));
      for (int c = 0; c < 2; c++) {
        if (first.fixed(c) && second.fixed(c) && Math.abs(step.get(c)) > 1e-9 * largest) {
          throw new InvalidInputException(
              graph.parts.get(b.edge().id()),
              "the prescribed displacement jumps by "
                  + Require.brief(Math.abs(step.get(c)))
                  + " at "
                  + drawing.text(vertex.at())
                  + ", which would tear the boundary");
        }
      }
    }
  }
}
