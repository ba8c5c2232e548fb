package betabem.solver.internal.body;

import betabem.solver.internal.geometry.Vec;
import betabem.solver.internal.kernel.Kernel;
import betabem.solver.internal.kernel.UniformStress;
import java.util.List;

/**
 * A checked problem as a graph of edges, in coordinates whose origin lies at its smallest crack.
 *
 * @param tips the crack tips, by crack, and the start before the end
 * @param crackLengths the length of each crack
 * @param boundaries how many closed boundaries there are
 * @param outer the index of the outer boundary, or −1 for an infinite body
 * @param forces the point forces inside the material
 * @param supports the points of the boundary that stop rigid motion
 * @param origin where the origin lies in the model's coordinates
 * @param size the diagonal of the box around all edges
 * @param stressScale the size of the applied stresses, which sets the floors of relative errors
 * @param modulus the plane modulus E′
 */
public record Body(
    List<Vertex> vertices,
    List<Edge> edges,
    List<End> tips,
    List<Double> crackLengths,
    int boundaries,
    int outer,
    UniformStress remote,
    List<Force> forces,
    List<Support> supports,
    Kernel kernel,
    Vec origin,
    double size,
    double stressScale,
    double modulus) {

  /** A force per unit thickness at a point. */
  public record Force(Vec at, Vec force) {}

  /** One component of displacement held at a vertex. */
  public record Support(int vertex, int component) {}

  public boolean infinite() {
    return outer < 0;
  }

  public Vertex vertex(Edge edge, boolean atEnd) {
    return vertices.get(edge.vertex(atEnd));
  }
}
