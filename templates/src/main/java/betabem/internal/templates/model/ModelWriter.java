package betabem.internal.templates.model;

import betabem.solver.Crack.Ending;
import betabem.solver.Plane;
import betabem.solver.Point;
import betabem.solver.Stress;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a model file as a person would, with every number exact. */
final class ModelWriter {
  static final List<String> STRESS_KEYS = List.of("sxx", "syy", "sxy");

  private final List<String> lines = new ArrayList<>();

  private ModelWriter() {}

  static String write(LocatedModel spec, String comment) {
    ModelWriter writer = new ModelWriter();
    comment.lines().forEach(line -> writer.lines.add(("# " + printable(line)).strip()));
    writer.header(spec);
    spec.boundaries().forEach(boundary -> writer.outline("[[boundary]]", boundary));
    for (LocatedModel.Region region : spec.regions()) {
      writer.outline("[[region]]", region.outline());
      writer.lines.add("material = " + inline(material(region.material())));
    }
    spec.cracks().forEach(writer::crack);
    for (LocatedModel.Force force : spec.forces()) {
      writer.table("[[point_load]]", force(force));
    }
    for (LocatedModel.Support support : spec.supports()) {
      String fix = (support.x() ? "x" : "") + (support.y() ? "y" : "");
      if (!fix.isEmpty()) {
        writer.table("[[support]]", List.of("at = " + point(support.at()), "fix = " + text(fix)));
      }
    }
    for (LocatedModel.ProbeAt probe : spec.probes()) {
      writer.table("[[probe]]", List.of("at = " + point(probe.at())));
    }
    return String.join("\n", writer.lines) + "\n";
  }

  private void header(LocatedModel spec) {
    lines.add("format = 1");
    if (!spec.title().isEmpty()) {
      lines.add("title = " + text(spec.title()));
    }
    if (spec.plane() != Plane.STRESS) {
      lines.add("plane = " + text(spec.plane()));
    }
    MaterialSpec material = spec.material();
    if (material != null) {
      table("[material]", material(material));
    }
    Stress remote = spec.remote();
    if (remote != null) {
      table("[remote]", List.of("sxx = " + number(remote.xx()), "syy = " + number(remote.yy())));
      lines.add("sxy = " + number(remote.xy()));
    }
  }

  private static List<String> material(MaterialSpec material) {
    List<String> entries = new ArrayList<>();
    MaterialSpec.Kind kind = material.kind();
    List<Double> constants = material.constants();
    if (kind != MaterialSpec.Kind.ISOTROPIC) {
      entries.add("kind = " + text(kind));
    }
    if (kind == MaterialSpec.Kind.ANISOTROPIC) {
      StringBuilder rows = new StringBuilder("stiffness = [\n");
      for (int i = 0; i < constants.size(); i += 6) {
        rows.append("  ").append(numbers(constants.subList(i, i + 6))).append(",\n");
      }
      entries.add(rows + "]");
    } else {
      for (int i = 0; i < constants.size(); i++) {
        entries.add(kind.keys().get(i) + " = " + number(constants.get(i)));
      }
    }
    if (kind != MaterialSpec.Kind.ISOTROPIC) {
      entries.addAll(orientation(material.orientation()));
    }
    return entries;
  }

  private static List<String> orientation(List<Double> turn) {
    if (turn.isEmpty()) {
      return List.of();
    }
    if (turn.size() == 3) {
      boolean inPlane = turn.get(1) == 0 && turn.get(2) == 0;
      return List.of(
          inPlane ? "angle = " + number(turn.get(0)) : "euler_angles = " + numbers(turn));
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

  private void outline(String heading, BoundarySpec boundary) {
    BoundarySpec.Oval oval = boundary.oval();
    if (oval == null) {
      path(heading, boundary.path());
      return;
    }
    table(heading, List.of("center = " + point(boundary.path().start())));
    if (oval.circular()) {
      lines.add("radius = " + number(oval.a()));
    } else {
      lines.add("semi_axes = " + numbers(List.of(oval.a(), oval.b())));
      if (oval.degrees() != 0) {
        lines.add("angle = " + number(oval.degrees()));
      }
    }
    lines.addAll(loads(boundary.path().loads()));
  }

  private void crack(CrackSpec crack) {
    path("[[crack]]", crack.path());
    if (crack.atStart() != Ending.AUTO || crack.atEnd() != Ending.AUTO) {
      lines.add("ends = [" + text(crack.atStart()) + ", " + text(crack.atEnd()) + "]");
    }
    if (!crack.faceForces().isEmpty()) {
      list("face_forces", crack.faceForces().stream().map(f -> inline(force(f))).toList());
    }
  }

  private void path(String heading, PathSpec path) {
    table(heading, List.of("start = " + point(path.start())));
    list("path", path.segments().stream().map(ModelWriter::segment).toList());
    lines.addAll(loads(path.loads()));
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

  private static String segment(PathSpec.Segment segment) {
    List<String> entries = new ArrayList<>(List.of("to = " + point(segment.to())));
    Point via = segment.via();
    if (via != null) {
      entries.add("via = " + point(via));
    }
    entries.addAll(loads(segment.loads()));
    return inline(entries);
  }

  private static List<String> loads(List<LoadSpec> loads) {
    List<String> entries = new ArrayList<>();
    for (LoadSpec load : loads) {
      entries.add(load.kind().key() + " = " + value(load.kind(), load.start()));
      if (!load.end().equals(load.start())) {
        entries.add(load.kind().key() + "_end = " + value(load.kind(), load.end()));
      }
    }
    return entries;
  }

  private static String value(LoadSpec.Kind kind, List<Double> values) {
    List<String> items = new ArrayList<>();
    if (kind == LoadSpec.Kind.PRESSURE_PROFILE) {
      for (int i = 0; i < values.size(); i += 2) {
        items.add(numbers(values.subList(i, i + 2)));
      }
      return "[" + String.join(", ", items) + "]";
    }
    if (kind == LoadSpec.Kind.STRESS) {
      for (int i = 0; i < 3; i++) {
        List<Double> terms = List.of(values.get(i), values.get(i + 3), values.get(i + 6));
        boolean uniform = terms.get(1) == 0 && terms.get(2) == 0;
        items.add(STRESS_KEYS.get(i) + " = " + (uniform ? number(terms.get(0)) : numbers(terms)));
      }
      return inline(items);
    }
    return values.size() == 1 ? number(values.get(0)) : numbers(values);
  }

  private static List<String> force(LocatedModel.Force force) {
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
    return values.stream().map(ModelWriter::number).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String number(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e7);
    return plain
        ? decimal.toPlainString()
        : Double.toString(value).replace(".0E", "e").replace('E', 'e');
  }

  private static String text(Enum<?> choice) {
    return text(choice.name().toLowerCase(Locale.ROOT));
  }

  private static String text(String text) {
    return '"' + printable(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
