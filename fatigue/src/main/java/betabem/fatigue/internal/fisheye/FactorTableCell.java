package betabem.fatigue.internal.fisheye;

import betabem.internal.io.DataRow;
import java.util.Arrays;
import java.util.List;

/**
 * One cell of the published table of F = K/(σ√(πa)), within which F is trilinear.
 *
 * <p>The axes are a/c, a/(a+h) and (a+h)/R. Along an axis, cell i lies between nodes i − 1 and i.
 * The first and last cells reach to infinity and hold the edge's values, which is the clamping.
 * Since a cell's formula stays smooth beyond its faces, a step may overshoot them and be cut back.
 */
final class FactorTableCell {
  static final int AXES = 3;
  static final List<String> NAMES = List.of("a/c", "a/(a+h)", "(a+h)/R");

  /** A coordinate this near to a face is on it. */
  static final double SLACK = 1e-11;

  private static final double[][] NODES = {
    {0.2, 0.4, 0.6, 0.8, 1}, {0.05, 0.2, 0.4, 0.6, 0.8, 0.95}, {0.05, 0.2, 0.4, 0.6, 0.8, 1}
  };
  private static final int CORNERS = 8;
  private static final int VERTICES = 3;

  /** F at a1, a2 and c for each node, with the last axis fastest; NaN is a blank. */
  private static final double[] TABLE = read();

  private final int[] index = new int[AXES];
  private final double[] origin = new double[AXES];
  private final double[] scale = new double[AXES];
  private final double[] corners = new double[CORNERS * VERTICES];

  private static double[] read() {
    double[] table = new double[NODES[0].length * NODES[1].length * NODES[2].length * VERTICES];
    for (DataRow row : DataRow.read(FactorTableCell.class, "round-bar-embedded-crack.csv")) {
      int at =
          offset(
              Arrays.binarySearch(NODES[0], row.number("a_c")),
              Arrays.binarySearch(NODES[1], row.number("a_over_a_plus_h")),
              Arrays.binarySearch(NODES[2], row.number("a_plus_h_over_r")));
      for (String column : List.of("f_a1", "f_a2", "f_c")) {
        table[at++] = row.hasNumber(column) ? row.number(column) : Double.NaN;
      }
    }
    return table;
  }

  private static int offset(int i, int j, int k) {
    return ((i * NODES[1].length + j) * NODES[2].length + k) * VERTICES;
  }

  static double firstNode(int axis) {
    return NODES[axis][0];
  }

  static double lastNode(int axis) {
    return NODES[axis][NODES[axis].length - 1];
  }

  /** Becomes the cell around a point, and tells whether the table has values there. */
  boolean find(double[] point) {
    for (int axis = 0; axis < AXES; axis++) {
      index[axis] = 0;
      while (point[axis] >= face(axis, 1)) {
        index[axis]++;
      }
    }
    return settle(point, 0, -1);
  }

  /** Becomes the neighbour on a side, −1 or 1, and tells whether the table has values there. */
  boolean cross(int axis, int side, double[] point) {
    index[axis] += side;
    return settle(point, 0, axis);
  }

  /** A point on a face gives the far corners no weight, so either cell of that face serves. */
  private boolean settle(double[] point, int axis, int crossed) {
    if (axis == AXES) {
      return load();
    }
    if (settle(point, axis + 1, crossed)) {
      return true;
    }
    for (int side = -1; side <= 1 && axis != crossed; side += 2) {
      if (Math.abs(point[axis] - face(axis, side)) <= SLACK) {
        index[axis] += side;
        if (settle(point, axis + 1, crossed)) {
          return true;
        }
        index[axis] -= side;
      }
    }
    return false;
  }

  private boolean load() {
    for (int axis = 0; axis < AXES; axis++) {
      origin[axis] = NODES[axis][node(axis, 0)];
      scale[axis] = 1 / (face(axis, 1) - face(axis, -1));
    }
    for (int corner = 0; corner < CORNERS; corner++) {
      int at = offset(node(0, corner >> 2), node(1, (corner >> 1) & 1), node(2, corner & 1));
      if (Double.isNaN(TABLE[at])) {
        return false;
      }
      for (int vertex = 0; vertex < VERTICES; vertex++) {
        corners[vertex * CORNERS + corner] = TABLE[at + vertex];
      }
    }
    return true;
  }

  private int node(int axis, int upper) {
    return Math.max(0, Math.min(NODES[axis].length - 1, index[axis] - 1 + upper));
  }

  /** Returns the coordinate of the face on a side, −1 or 1. */
  double face(int axis, int side) {
    int node = side < 0 ? index[axis] - 1 : index[axis];
    return node < 0 || node == NODES[axis].length
        ? side * Double.POSITIVE_INFINITY
        : NODES[axis][node];
  }

  /** Overwrites {@code f} with F at a1, a2 and c. */
  void factors(double aspect, double closeness, double depth, double[] f) {
    double u = (aspect - origin[0]) * scale[0];
    double v = (closeness - origin[1]) * scale[1];
    double w = (depth - origin[2]) * scale[2];
    double[] n = corners;
    for (int vertex = 0; vertex < VERTICES; vertex++) {
      int i = vertex * CORNERS;
      double low = mix(mix(n[i], n[i + 1], w), mix(n[i + 2], n[i + 3], w), v);
      double high = mix(mix(n[i + 4], n[i + 5], w), mix(n[i + 6], n[i + 7], w), v);
      f[vertex] = mix(low, high, u);
    }
  }

  private static double mix(double from, double to, double share) {
    return from + share * (to - from);
  }
}
