package betabem.internal.templates.model;

import betabem.internal.io.toml.Section;
import betabem.internal.io.toml.TomlText;
import betabem.internal.io.toml.Value;
import betabem.solver.Crack.Ending;
import betabem.solver.Plane;
import betabem.solver.Point;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the body and its loads from a model file. */
public final class ModelReader {
  /** The top-level keys. A table that another module reads is listed too, so that all accept it. */
  private static final List<String> KEYS =
      List.of(
          "format",
          "title",
          "plane",
          "material",
          "remote",
          "boundary",
          "region",
          "crack",
          "point_load",
          "support",
          "probe",
          "growth");

  private static final List<String> BOUNDARY_KEYS =
      LoadReader.keysAnd("start", "path", "center", "radius", "semi_axes", "angle");
  private static final List<String> REGION_KEYS =
      List.of("start", "path", "center", "radius", "semi_axes", "angle", "material");
  private static final List<String> CRACK_KEYS =
      LoadReader.keysAnd("start", "path", "ends", "face_forces");
  private static final List<String> SEGMENT_KEYS = LoadReader.keysAnd("to", "via");

  private ModelReader() {}

  /** Reads the file with this name and text. */
  public static LocatedModel parse(String name, String text) {
    return read(TomlText.parse(name, text));
  }

  /** Reads a file's top level, from which the caller may go on to read a table of its own. */
  public static LocatedModel read(Section file) {
    checkFormat(file);
    LocatedModel.Builder model = LocatedModel.builder().source(file.file());
    if (file.has("title")) {
      model.title(file.get("title").text());
    }
    if (file.has("plane")) {
      model.plane(Plane.valueOf(upper(file.get("plane").choice("stress", "strain"))));
    }
    if (file.has("material")) {
      model.material(MaterialReader.read(file.get("material").table()));
    }
    if (file.has("remote")) {
      Section remote = file.get("remote").table().allow(ModelWriter.STRESS_KEYS);
      model.remote(remote.number("sxx", 0), remote.number("syy", 0), remote.number("sxy", 0));
    }
    file.tables("boundary").forEach(table -> model.boundary(outline(table.allow(BOUNDARY_KEYS))));
    for (Section table : file.tables("region")) {
      BoundarySpec outline = outline(table.allow(REGION_KEYS));
      model.region(outline, MaterialReader.read(table.get("material").table()));
    }
    file.tables("crack").forEach(table -> model.crack(crack(table)));
    for (Section table : file.tables("point_load")) {
      LocatedModel.Force force = force(table);
      model.line(force.line()).force(force.at(), force.force());
    }
    for (Section table : file.tables("support")) {
      String fix = table.allow("at", "fix").get("fix").choice("x", "y", "xy");
      model
          .line(table.line())
          .support(table.get("at").point(), fix.contains("x"), fix.contains("y"));
    }
    for (Section table : file.tables("probe")) {
      Point at = table.allow("at").get("at").point();
      model.line(table.line()).probe(at.x(), at.y());
    }
    return model.build();
  }

  /** The version comes first, since a later format may have keys that are unknown here. */
  private static void checkFormat(Section file) {
    if (file.has("format") && file.get("format").number() != 1) {
      Value format = file.get("format");
      throw format.error(
          "is "
              + BigDecimal.valueOf(format.number()).stripTrailingZeros().toPlainString()
              + ", an unknown format version; this release reads format 1");
    }
    file.allow(KEYS);
    if (!file.has("format")) {
      throw file.error("must begin with the line 'format = 1'");
    }
  }

  private static BoundarySpec outline(Section table) {
    for (String key : List.of("center", "radius", "semi_axes", "angle")) {
      table.exclude("path", key);
      table.exclude("start", key);
    }
    if (table.has("start") || table.has("path")) {
      return new BoundarySpec(path(table), null);
    }
    table.exclude("radius", "semi_axes");
    table.exclude("radius", "angle");
    BoundarySpec.Oval oval;
    if (table.has("semi_axes")) {
      List<Double> axes = table.get("semi_axes").numbers(2, "[a, b]");
      oval = new BoundarySpec.Oval(axes.get(0), axes.get(1), table.number("angle", 0));
    } else if (table.has("radius")) {
      double radius = table.get("radius").number();
      oval = new BoundarySpec.Oval(radius, radius, 0);
    } else {
      throw table.error("needs 'start' and 'path', or 'center' with 'radius' or 'semi_axes'");
    }
    Point center = table.get("center").point();
    return new BoundarySpec(
        new PathSpec(center, List.of(), LoadReader.read(table), table.line()), oval);
  }

  private static CrackSpec crack(Section table) {
    PathSpec path = path(table.allow(CRACK_KEYS));
    List<Ending> ends = List.of(Ending.AUTO, Ending.AUTO);
    if (table.has("ends")) {
      Value value = table.get("ends");
      if (!value.isList() || value.items().size() != 2) {
        throw value.error("must name the start and the end, as in [\"joined\", \"tip\"]");
      }
      ends =
          value.items().stream()
              .map(end -> Ending.valueOf(upper(end.choice("auto", "tip", "joined"))))
              .toList();
    }
    List<Section> forces =
        table.has("face_forces") ? table.get("face_forces").tables("face force") : List.of();
    return new CrackSpec(
        path, ends.get(0), ends.get(1), forces.stream().map(ModelReader::force).toList());
  }

  private static PathSpec path(Section table) {
    Point start = table.get("start").point();
    List<PathSpec.Segment> segments = new ArrayList<>();
    for (Section segment : table.get("path").tables("segment")) {
      Point to = segment.allow(SEGMENT_KEYS).get("to").point();
      Point via = segment.has("via") ? segment.get("via").point() : null;
      segments.add(new PathSpec.Segment(via, to, LoadReader.read(segment), segment.line()));
    }
    return new PathSpec(start, segments, LoadReader.read(table), table.line());
  }

  private static LocatedModel.Force force(Section table) {
    table.allow("at", "force");
    return new LocatedModel.Force(
        table.get("at").point(), table.get("force").vector(), table.line());
  }

  private static String upper(String word) {
    return word.toUpperCase(Locale.ROOT);
  }
}
