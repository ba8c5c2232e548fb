package betabem.internal.templates.model;

import betabem.internal.io.toml.TomlText;
import betabem.solver.Boundary;
import betabem.solver.Crack;
import betabem.solver.Crack.Ending;
import betabem.solver.InvalidInputException;
import betabem.solver.Load;
import betabem.solver.Material;
import betabem.solver.Model;
import betabem.solver.Part;
import betabem.solver.Plane;
import betabem.solver.Point;
import betabem.solver.PointForce;
import betabem.solver.Segment;
import betabem.solver.Stress;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a model file as a person would, with every number exact. */
public final class ModelWriter {
  private final List<String> lines = new ArrayList<>();

  private ModelWriter() {}

  /**
   * Returns the text of a model file. Loads of one kind on one place are written as their sum.
   *
   * @param title the title, or empty
   * @param comment lines to put at the top, or empty
   * @throws InvalidInputException with the part, if a file cannot hold its loads
   */
  public static String write(Model model, String title, String comment) {
    return write(model, title, comment, List.of());
  }

  /** Returns the same text without some of the probes. */
  public static String write(Model model, String title, String comment, List<Point> leftOut) {
    ModelWriter writer = new ModelWriter();
    comment.lines().forEach(line -> writer.lines.add(("# " + printable(line)).strip()));
    writer.header(model, title);
    for (int i = 0; i < model.boundaries().size(); i++) {
      writer.boundary(
          "[[boundary]]", model.boundaries().get(i), new Part(Part.Kind.BOUNDARY, i, -1));
    }
    for (int i = 0; i < model.regions().size(); i++) {
      writer.region(model.regions().get(i), new Part(Part.Kind.REGION, i, -1));
    }
    for (int i = 0; i < model.cracks().size(); i++) {
      writer.crack(model.cracks().get(i), new Part(Part.Kind.CRACK, i, -1));
    }
    for (PointForce force : model.forces()) {
      writer.table("[[point_load]]", force(force));
    }
    for (Model.Support support : model.supports()) {
      String fix = (support.fixesX() ? "x" : "") + (support.fixesY() ? "y" : "");
      if (!fix.isEmpty()) {
        writer.table(
            "[[support]]", List.of("at = " + point(support.at()), "fix = " + TomlText.quoted(fix)));
      }
    }
    for (Point probe : model.probes()) {
      if (!leftOut.contains(probe)) {
        writer.table("[[probe]]", List.of("at = " + point(probe)));
      }
    }
    return String.join("\n", writer.lines) + "\n";
  }

  private void header(Model model, String title) {
    lines.add("format = 1");
    if (!title.isEmpty()) {
      lines.add("title = " + TomlText.quoted(title));
    }
    if (model.plane() != Plane.STRESS) {
      lines.add("plane = " + text(model.plane()));
    }
    model.material().ifPresent(material -> table("[material]", material(material)));
    model.remote().ifPresent(this::remote);
  }

  private void remote(Stress stress) {
    table(
        "[remote]",
        List.of(
            "sxx = " + TomlText.number(stress.xx()),
            "syy = " + TomlText.number(stress.yy()),
            "sxy = " + TomlText.number(stress.xy())));
  }

  private static List<String> material(Material material) {
    List<String> entries = new ArrayList<>();
    Material.Kind kind = material.kind();
    List<Double> constants = material.constants();
    if (kind != Material.Kind.ISOTROPIC) {
      entries.add("kind = " + text(kind));
    }
    if (kind == Material.Kind.ANISOTROPIC) {
      StringBuilder rows = new StringBuilder("stiffness = [\n");
      for (int i = 0; i < constants.size(); i += 6) {
        rows.append("  ").append(numbers(constants.subList(i, i + 6))).append(",\n");
      }
      entries.add(rows + "]");
    } else {
      for (int i = 0; i < constants.size(); i++) {
        entries.add(FileKeys.constants(kind).get(i) + " = " + TomlText.number(constants.get(i)));
      }
    }
    entries.addAll(orientation(material.orientation()));
    return entries;
  }

  private static List<String> orientation(List<Double> turn) {
    if (turn.isEmpty()) {
      return List.of();
    }
    if (turn.size() == 3) {
      boolean inPlane = turn.get(1) == 0 && turn.get(2) == 0;
      return List.of(
          inPlane ? "angle = " + TomlText.number(turn.get(0)) : "euler_angles = " + numbers(turn));
    }
    return List.of(
        "x_direction = " + numbers(turn.subList(0, 3)),
        "y_direction = " + numbers(turn.subList(3, 6)));
  }

  private void table(String heading, List<String> entries) {
    lines.add("");
    lines.add(heading);
    lines.addAll(entries);
  }

  private void boundary(String heading, Boundary boundary, Part part) {
    Boundary.Ellipse ellipse = boundary.asEllipse().orElse(null);
    if (ellipse == null) {
      path(heading, boundary.start(), boundary.segments(), part);
    } else {
      table(heading, List.of("center = " + point(boundary.start())));
      shape(ellipse);
    }
    lines.addAll(loads(boundary.loads(), part));
  }

  private void shape(Boundary.Ellipse ellipse) {
    if (Double.compare(ellipse.a(), ellipse.b()) == 0 && ellipse.degrees() == 0) {
      lines.add("radius = " + TomlText.number(ellipse.a()));
      return;
    }
    lines.add("semi_axes = " + numbers(List.of(ellipse.a(), ellipse.b())));
    if (ellipse.degrees() != 0) {
      lines.add("angle = " + TomlText.number(ellipse.degrees()));
    }
  }

  private void region(Model.Region region, Part part) {
    if (!region.outline().loads().isEmpty()) {
      throw new InvalidInputException(part, "the outline of a region cannot carry a load");
    }
    boundary("[[region]]", region.outline(), part);
    lines.add("material = " + inline(material(region.material())));
  }

  private void crack(Crack crack, Part part) {
    path("[[crack]]", crack.start(), crack.segments(), part);
    lines.addAll(loads(crack.loads(), part));
    Ending atStart = crack.ending(false);
    Ending atEnd = crack.ending(true);
    if (atStart != Ending.AUTO || atEnd != Ending.AUTO) {
      lines.add("ends = [" + text(atStart) + ", " + text(atEnd) + "]");
    }
    if (!crack.faceForces().isEmpty()) {
      list("face_forces", crack.faceForces().stream().map(f -> inline(force(f))).toList());
    }
  }

  private void path(String heading, Point start, List<Segment> segments, Part whole) {
    table(heading, List.of("start = " + point(start)));
    List<String> items = new ArrayList<>();
    for (int i = 0; i < segments.size(); i++) {
      items.add(segment(segments.get(i), new Part(whole.kind(), whole.index(), i)));
    }
    list("path", items);
  }

  private void list(String key, List<String> items) {
    if (items.size() == 1) {
      lines.add(key + " = [" + items.get(0) + "]");
    } else {
      lines.add(key + " = [");
      items.forEach(item -> lines.add("  " + item + ","));
      lines.add("]");
    }
  }

  private static String segment(Segment segment, Part part) {
    List<String> entries = new ArrayList<>(List.of("to = " + point(segment.to())));
    segment.via().ifPresent(via -> entries.add("via = " + point(via)));
    entries.addAll(loads(segment.loads(), part));
    return inline(entries);
  }

  private static List<String> loads(List<Load> loads, Part part) {
    List<String> entries = new ArrayList<>();
    for (Load load : PartErrors.named(part, () -> Superposition.oneOfEachKind(loads))) {
      entries.add(FileKeys.word(load.kind()) + " = " + value(load.kind(), load.start()));
      if (!load.end().equals(load.start())) {
        entries.add(FileKeys.atEnd(load.kind()) + " = " + value(load.kind(), load.end()));
      }
    }
    return entries;
  }

  private static String value(Load.Kind kind, List<Double> values) {
    List<String> items = new ArrayList<>();
    if (kind == Load.Kind.PRESSURE_PROFILE) {
      for (int i = 0; i < values.size(); i += 2) {
        items.add(numbers(values.subList(i, i + 2)));
      }
      return "[" + String.join(", ", items) + "]";
    }
    if (kind == Load.Kind.STRESS) {
      for (int i = 0; i < 3; i++) {
        List<Double> terms = List.of(values.get(i), values.get(i + 3), values.get(i + 6));
        boolean uniform = terms.get(1) == 0 && terms.get(2) == 0;
        items.add(
            FileKeys.STRESS.get(i)
                + " = "
                + (uniform ? TomlText.number(terms.get(0)) : numbers(terms)));
      }
      return inline(items);
    }
    return values.size() == 1 ? TomlText.number(values.get(0)) : numbers(values);
  }

  private static List<String> force(PointForce force) {
    return List.of(
        "at = " + point(force.at()),
        "force = " + numbers(List.of(force.force().x(), force.force().y())));
  }

  private static String inline(List<String> entries) {
    return "{ " + String.join(", ", entries) + " }";
  }

  private static String point(Point point) {
    return numbers(List.of(point.x(), point.y()));
  }

  private static String numbers(List<Double> values) {
    return values.stream().map(TomlText::number).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String text(Enum<?> choice) {
    return TomlText.quoted(FileKeys.word(choice));
  }

  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
