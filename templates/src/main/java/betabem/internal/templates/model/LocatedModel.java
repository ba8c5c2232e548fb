package betabem.internal.templates.model;

import betabem.solver.InvalidInputException;
import betabem.solver.Model;
import betabem.solver.Part;
import betabem.solver.Plane;
import betabem.solver.Point;
import betabem.solver.Solution;
import betabem.solver.Solver;
import betabem.solver.Stress;
import betabem.solver.Vector2;
import betabem.solver.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a model file can say, as plain numbers, with the line that each part came from or
 * 0. It is built like a {@link Model}, which cannot be taken apart again.
 *
 * @param source the name of the file for messages, or empty
 * @param title the title, or empty
 */
public record LocatedModel(
    String source,
    String title,
    Plane plane,
    @Nullable MaterialSpec material,
    @Nullable Stress remote,
    List<BoundarySpec> boundaries,
    List<Region> regions,
    List<CrackSpec> cracks,
    List<Force> forces,
    List<Support> supports,
    List<ProbeAt> probes) {

  /** What lies inside an outline, bonded to its neighbours. */
  public record Region(BoundarySpec outline, MaterialSpec material) {}

  /** A force per unit thickness. */
  public record Force(Point at, Vector2 force, int line) {}

  /** A point that is held along x, y or both. */
  public record Support(Point at, boolean x, boolean y, int line) {}

  /** A point where results are asked for. */
  public record ProbeAt(Point at, int line) {}

  /** Copies the lists. */
  public LocatedModel {
    boundaries = List.copyOf(boundaries);
    regions = List.copyOf(regions);
    cracks = List.copyOf(cracks);
    forces = List.copyOf(forces);
    supports = List.copyOf(supports);
    probes = List.copyOf(probes);
  }

  /** Starts an empty model. */
  public static Builder builder() {
    return new Builder();
  }

  /** Tells whether a stiffness was given, for the body or for regions that fill it. */
  public boolean hasMaterial() {
    return material != null || !regions.isEmpty();
  }

  /** Returns the solver's model. An error names the source and line. */
  public Model toModel() {
    return located(() -> Conversion.toModel(this));
  }

  /** Returns a model file that reads back to exactly these numbers. */
  public String toToml() {
    return toToml("");
  }

  /** Returns a model file below a comment, which may have several lines. */
  public String toToml(String comment) {
    return ModelWriter.write(this, comment);
  }

  /** Solves the model. An error names the source and line. */
  public Solution solve(Solver solver) {
    Model model = toModel();
    return located(() -> solver.solve(model));
  }

  /** Runs work on this model, and rethrows its errors through {@link #locate}. */
  public <T> T located(Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw locate(e);
    }
  }

  /** Returns a solver's error with the source and the line of the part at fault. */
  public InvalidInputException locate(InvalidInputException error) {
    String message = String.valueOf(error.getMessage());
    if (source.isEmpty() || message.startsWith(source + ", line ")) {
      return error;
    }
    int line = error.part().map(this::lineOf).orElse(0);
    if (error.part().filter(part -> part.kind() == Part.Kind.MATERIAL).isPresent()) {
      // These causes name the material themselves.
      message = message.substring((error.part().orElseThrow() + ": ").length());
    }
    if (line > 0) {
      return InvalidInputException.at(source, line, message);
    }
    return message.startsWith(source + ": ")
        ? error
        : new InvalidInputException(source + ": " + message);
  }

  /** Returns a solver's warning, after the source and line of its part if they are known. */
  public String locate(Warning warning) {
    int line = source.isEmpty() ? 0 : warning.part().map(this::lineOf).orElse(0);
    return line == 0 ? warning.message() : source + ", line " + line + ": " + warning.message();
  }

  /** Returns the line that a part came from, or 0. */
  public int lineOf(Part part) {
    int index = part.index();
    return switch (part.kind()) {
      case BOUNDARY ->
          index < boundaries.size() ? boundaries.get(index).path().lineOf(part.segment()) : 0;
      case CRACK -> index < cracks.size() ? cracks.get(index).path().lineOf(part.segment()) : 0;
      case POINT_LOAD -> index < forces.size() ? forces.get(index).line() : 0;
      case SUPPORT -> index < supports.size() ? supports.get(index).line() : 0;
      case PROBE -> index < probes.size() ? probes.get(index).line() : 0;
      case MATERIAL -> material == null ? 0 : material.line();
      case REGION ->
          index < regions.size() ? regions.get(index).outline().path().lineOf(part.segment()) : 0;
    };
  }

  /** Gathers the parts. */
  public static final class Builder {
    private final List<BoundarySpec> boundaries = new ArrayList<>();
    private final List<Region> regions = new ArrayList<>();
    private final List<CrackSpec> cracks = new ArrayList<>();
    private final List<Force> forces = new ArrayList<>();
    private final List<Support> supports = new ArrayList<>();
    private final List<ProbeAt> probes = new ArrayList<>();
    private String source = "";
    private String title = "";
    private Plane plane = Plane.STRESS;
    private @Nullable MaterialSpec material;
    private @Nullable Stress remote;
    private int line;

    private Builder() {}

    /** Names the file that the parts come from. */
    public Builder source(String name) {
      source = name;
      return this;
    }

    /** Sets the title. */
    public Builder title(String text) {
      title = text;
      return this;
    }

    /** Sets the source line of the materials, forces, supports and probes that follow. */
    public Builder line(int number) {
      line = number;
      return this;
    }

    /** Sets plane stress, the default, or plane strain. */
    public Builder plane(Plane value) {
      plane = value;
      return this;
    }

    /** Sets an isotropic material. */
    public Builder material(double young, double poisson) {
      return material(MaterialSpec.isotropic(young, poisson).atLine(line));
    }

    /** Sets any material. */
    public Builder material(MaterialSpec value) {
      material = value;
      return this;
    }

    /** Gives what lies inside an outline another isotropic material. */
    public Builder region(BoundarySpec outline, MaterialSpec inside) {
      regions.add(new Region(outline, inside));
      return this;
    }

    /** Makes the body infinite, with this stress far away. */
    public Builder remote(double xx, double yy, double xy) {
      remote = new Stress(xx, yy, xy);
      return this;
    }

    /** Adds the outline or a hole. */
    public Builder boundary(BoundarySpec boundary) {
      boundaries.add(boundary);
      return this;
    }

    /** Adds a crack. */
    public Builder crack(CrackSpec crack) {
      cracks.add(crack);
      return this;
    }

    /** Adds a force per unit thickness. */
    public Builder force(Point at, Vector2 force) {
      forces.add(new Force(at, force, line));
      return this;
    }

    /** Holds a point along x, y or both. */
    public Builder support(Point at, boolean x, boolean y) {
      supports.add(new Support(at, x, y, line));
      return this;
    }

    /** Asks for the stress and displacement at a point. */
    public Builder probe(double x, double y) {
      probes.add(new ProbeAt(new Point(x, y), line));
      return this;
    }

    /** Returns the description. */
    public LocatedModel build() {
      return new LocatedModel(
          source,
          title,
          plane,
          material,
          remote,
          boundaries,
          regions,
          cracks,
          forces,
          supports,
          probes);
    }
  }
}
