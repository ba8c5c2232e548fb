package betabem.solver.internal.build;

import betabem.internal.solver.Require;
import betabem.internal.solver.Vec;
import betabem.solver.InvalidInputException;
import betabem.solver.Load;
import betabem.solver.Material;
import betabem.solver.Model;
import betabem.solver.Part;
import betabem.solver.Plane;
import betabem.solver.Stress;
import betabem.solver.Warning;
import betabem.solver.internal.body.Body;
import betabem.solver.internal.body.Edge;
import betabem.solver.internal.body.EdgeCondition;
import betabem.solver.internal.body.EdgeEnd;
import betabem.solver.internal.body.Vertex;
import betabem.solver.internal.kernel.Kernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns a model into a checked body. These are the steps, and what each changes. Steps 2 to 5 each
 * take the result of the one before, so they cannot run in another order.
 *
 * <ol>
 *   <li>{@link LocalGeometry} chooses the origin, makes an {@link InputSegment} of each segment,
 *       attaches its loads, and finds which side of it is material.
 *   <li>{@link CrackJunctions} moves the ends of cracks onto what they join, and adds a node there.
 *       For a series of solves, straight boundaries are then cut on the cracks' line, and each
 *       crack is made optional.
 *   <li>{@link PointLoads} adds nodes at point forces, supports and breaks in a load, and puts the
 *       forces on them. It needs to know the mouths, which cannot carry a force.
 *   <li>{@link RegionOutlines} adds nodes where outlines meet anything, and makes the outlines
 *       share the nodes that are there. No node is added after this.
 *   <li>{@link EdgeGraph} cuts the segments at their nodes into edges, and numbers the vertices.
 *   <li>{@link GeometryCheck} and the checks here refuse what cannot exist, and change nothing.
 *       Each force inside the material is given its region.
 *   <li>{@link Equilibrium} adds the supports' reactions to the forces on their nodes. If there are
 *       any, the graph is made again so that its edges have them.
 *   <li>The kernels and the scales of stress and modulus complete the {@link Body}.
 * </ol>
 *
 * <p>Each method throws {@link InvalidInputException} if the model cannot exist or stand still.
 */
public final class BodyBuilder {
  private static final Material DEFAULT_MATERIAL = Material.isotropic(1, 0.3);

  /**
   * The steps along an edge at which its load is read for the stress scale, which need be only
   * rough.
   */
  private static final int SAMPLES = 4;

  /**
   * A traction on an edge this many times shorter than the body, or more, counts for less in the
   * stress scale. It must not raise the floors of the whole body's errors.
   */
  private static final int SMALL_PATCH = 10;

  /**
   * Much of a prescribed displacement may be rigid motion, so only this share counts as stretch.
   */
  private static final double DISPLACEMENT_WEIGHT = 0.01;

  /** A step in a prescribed displacement below this share of the largest one is round-off. */
  private static final double CONTINUOUS = 1e-9;

  /** Gives the kernel of a material in a body of some size. */
  public interface Kernels {
    Kernel of(Material material, Plane plane, double bodySize);
  }

  private final Function<Load, LoadField> fields;
  private final Kernels materials;

  public BodyBuilder(Function<Load, LoadField> fields, Kernels materials) {
    this.fields = fields;
    this.materials = materials;
  }

  /** Returns the body; {@code groups} gives each crack's group of alternatives, or −1. */
  public Body build(Model model, int[] groups, List<Diagnostic> warnings) {
    return complete(model, joined(model, groups, null, warnings), null, warnings);
  }

  /** Returns the body with each crack optional, and with an earlier body's origin and kernel. */
  public Body withOptionalCracks(Model model, @Nullable Body earlier, List<Diagnostic> warnings) {
    CrackJunctions.Joined joined =
        joined(model, ungrouped(model), earlier == null ? null : earlier.origin(), warnings);
    joined.geometry().cutAtCrackLine();
    for (InputSegment segment : joined.geometry().crackSegments) {
      segment.group = segment.part.index();
    }
    return complete(model, joined, earlier == null ? null : earlier.kernels().get(0), warnings);
  }

  /** Tests whether the cracks cut a piece off the body. */
  public boolean severed(Model model) {
    CrackJunctions.Joined joined = joined(model, ungrouped(model), null, new ArrayList<>());
    EdgeGraph graph = new EdgeGraph(RegionOutlines.overlay(PointLoads.none(joined)));
    return GeometryCheck.severing(graph).isPresent();
  }

  /** Returns the groups of a model whose cracks are all always there. */
  public static int[] ungrouped(Model model) {
    int[] groups = new int[model.cracks().size()];
    Arrays.fill(groups, -1);
    return groups;
  }

  private CrackJunctions.Joined joined(
      Model model, int[] groups, @Nullable Vec origin, List<Diagnostic> warnings) {
    return CrackJunctions.join(model, new LocalGeometry(model, groups, origin, fields), warnings);
  }

  private Body complete(
      Model model,
      CrackJunctions.Joined joined,
      @Nullable Kernel kernel,
      List<Diagnostic> warnings) {
    LocalGeometry geometry = joined.geometry();
    PointLoads points = PointLoads.of(model, joined);
    RegionOutlines outlines = RegionOutlines.overlay(points);
    EdgeGraph graph = new EdgeGraph(outlines);
    GeometryCheck.run(graph);
    points.checkInterior(graph);
    checkDisplacements(model, geometry, graph);
    checkRegions(model, geometry, graph, warnings);
    Equilibrium equilibrium = new Equilibrium(graph, points);
    if (equilibrium.balance(warnings)) {
      graph = new EdgeGraph(outlines);
    }
    if (model.material().isEmpty() && model.regions().isEmpty() && equilibrium.loadedInside()) {
      warnings.add(
          new Diagnostic(
              Warning.Kind.ASSUMED_POISSON,
              null,
              "the results depend on Poisson's ratio, and with no material 0.3 is assumed"));
    }
    return body(model, graph, points, kernel);
  }

  private Body body(Model model, EdgeGraph graph, PointLoads points, @Nullable Kernel kernel) {
    LocalGeometry geometry = graph.geometry;
    List<Body.Support> supports = new ArrayList<>();
    for (PointLoads.Restraint restraint : points.restraints) {
      supports.add(new Body.Support(restraint.node().vertex, restraint.component()));
    }
    List<Kernel> kernels = kernels(model, kernel, geometry.size);
    double logModulus = 0;
    for (Edge edge : graph.edges) {
      logModulus += Math.log(kernels.get(edge.left()).modulus()) / graph.edges.size();
    }
    double modulus = kernels.size() == 1 ? kernels.get(0).modulus() : Math.exp(logModulus);
    Stress remote = model.remote().orElse(new Stress(0, 0, 0));
    double size = geometry.size;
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
      double length = edge.crack() ? geometry.crackLengths.get(edge.owner()) : size;
      stress = Math.max(stress, appliedStress(edge, length, size, modulus));
    }
    return new Body(
        graph.vertices,
        graph.edges,
        graph.tips(),
        geometry.crackLengths,
        geometry.boundaries.size(),
        geometry.outer,
        LoadField.uniform(remote),
        points.interior,
        supports,
        kernels,
        geometry.origin,
        size,
        stress,
        modulus);
  }

  private List<Kernel> kernels(Model model, @Nullable Kernel first, double size) {
    Material material = model.material().orElse(DEFAULT_MATERIAL);
    List<Kernel> kernels = new ArrayList<>();
    kernels.add(first == null ? materials.of(material, model.plane(), size) : first);
    for (Model.Region region : model.regions()) {
      if (!material.isIsotropic() || !region.material().isIsotropic()) {
        throw new InvalidInputException(
            RegionOutlines.part(kernels.size() - 1), "bonded materials must all be isotropic");
      }
      kernels.add(materials.of(region.material(), model.plane(), size));
    }
    return kernels;
  }

  private static void checkRegions(
      Model model, LocalGeometry geometry, EdgeGraph graph, List<Diagnostic> warnings) {
    for (int i = 0; i < model.regions().size(); i++) {
      int region = i + 1;
      if (graph.edges.stream().noneMatch(edge -> edge.left() == region || edge.right() == region)) {
        throw new InvalidInputException(RegionOutlines.part(i), "it covers none of the material");
      }
    }
    for (Vertex vertex : graph.vertices) {
      if (!vertex.onInterface() || vertex.interfaceTip()) {
        continue;
      }
      List<EdgeEnd> unbonded = vertex.ends().stream().filter(end -> !end.edge().bonded()).toList();
      if (unbonded.size() == 1) {
        warnings.add(
            Diagnostic.about(
                Warning.Kind.END_ON_INTERFACE,
                new Part(Part.Kind.CRACK, unbonded.get(0).edge().owner(), -1),
                " ends at "
                    + geometry.text(vertex.at())
                    + " on an interface at an angle, where the stress has no ordinary K; none is given"));
      }
    }
  }

  private static double appliedStress(Edge edge, double length, double size, double modulus) {
    EdgeCondition condition = edge.condition();

    double patch = Math.min(1, SMALL_PATCH * edge.curve().length() / size);
    double stress = (condition.startForce().length() + condition.endForce().length()) / length;
    for (int i = 0; i <= SAMPLES; i++) {
      double s = (double) i / SAMPLES;
      stress = Math.max(stress, patch * condition.traction(s).length());

      stress =
          Math.max(
              stress, DISPLACEMENT_WEIGHT * modulus * condition.displacement(s).length() / length);
    }
    return stress;
  }

  private static void checkDisplacements(Model model, LocalGeometry geometry, EdgeGraph graph) {
    double largest = 0;
    for (Edge edge : graph.edges) {
      if (edge.condition().anyFixed() && model.material().isEmpty() && model.regions().isEmpty()) {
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
        if (first.fixed(c) && second.fixed(c) && Math.abs(step.get(c)) > CONTINUOUS * largest) {
          throw new InvalidInputException(
              graph.parts.get(b.edge().id()),
              "the prescribed displacement jumps by "
                  + Require.brief(Math.abs(step.get(c)))
                  + " at "
                  + geometry.text(vertex.at())
                  + ", which would tear the boundary");
        }
      }
    }
  }
}
