package betabem.internal.templates.model;

import betabem.solver.Boundary;
import betabem.solver.Crack;
import betabem.solver.InvalidInputException;
import betabem.solver.Load;
import betabem.solver.Material;
import betabem.solver.Model;
import betabem.solver.Part;
import betabem.solver.Point;
import betabem.solver.Stress;
import java.util.List;
import java.util.function.Supplier;

/** Turns a description into the solver's model, and names the part that the solver refuses. */
final class Conversion {
  private Conversion() {}

  static Model toModel(LocatedModel spec) {
    Model.Builder model = Model.builder().plane(spec.plane());
    MaterialSpec material = spec.material();
    if (material != null) {
      model.material(material(material, spec.source()));
    }
    Stress remote = spec.remote();
    if (remote != null) {
      model.remote(remote.xx(), remote.yy(), remote.xy());
    }
    for (int i = 0; i < spec.boundaries().size(); i++) {
      model.boundary(boundary(spec.boundaries().get(i), new Part(Part.Kind.BOUNDARY, i, -1)));
    }
    for (int i = 0; i < spec.regions().size(); i++) {
      LocatedModel.Region region = spec.regions().get(i);
      model.region(
          boundary(region.outline(), new Part(Part.Kind.REGION, i, -1)),
          material(region.material(), spec.source()));
    }
    for (int i = 0; i < spec.cracks().size(); i++) {
      model.crack(crack(spec.cracks().get(i), new Part(Part.Kind.CRACK, i, -1)));
    }
    spec.forces().forEach(force -> model.force(force.at(), force.force()));
    spec.supports().forEach(support -> model.support(support.at(), support.x(), support.y()));
    spec.probes().forEach(probe -> model.probe(probe.at().x(), probe.at().y()));
    return model.build();
  }

  private static Material material(MaterialSpec material, String source) {
    try {
      return material.toMaterial();
    } catch (InvalidInputException e) {
      throw material.line() == 0
          ? e
          : InvalidInputException.at(source, material.line(), String.valueOf(e.getMessage()));
    }
  }

  private static Boundary boundary(BoundarySpec spec, Part part) {
    PathSpec path = spec.path();
    Boundary boundary = of(part, () -> begin(spec));
    for (int i = 0; i < path.segments().size(); i++) {
      PathSpec.Segment segment = path.segments().get(i);
      Load[] loads = loads(segment.loads(), part, i);
      Point via = segment.via();
      Point to = segment.to();
      boundary =
          via == null ? boundary.lineTo(to.x(), to.y(), loads) : boundary.arcTo(via, to, loads);
    }
    for (Load load : loads(path.loads(), part, -1)) {
      boundary = boundary.with(load);
    }
    return boundary;
  }

  private static Boundary begin(BoundarySpec spec) {
    Point at = spec.path().start();
    BoundarySpec.Oval oval = spec.oval();
    if (oval == null) {
      return Boundary.from(at.x(), at.y());
    }
    return oval.circular()
        ? Boundary.circle(at.x(), at.y(), oval.a())
        : Boundary.ellipse(at.x(), at.y(), oval.a(), oval.b(), oval.degrees());
  }

  private static Crack crack(CrackSpec spec, Part part) {
    PathSpec path = spec.path();
    Crack crack = Crack.from(path.start().x(), path.start().y());
    for (int i = 0; i < path.segments().size(); i++) {
      PathSpec.Segment segment = path.segments().get(i);
      Load[] loads = loads(segment.loads(), part, i);
      Point via = segment.via();
      Point to = segment.to();
      crack = via == null ? crack.lineTo(to.x(), to.y(), loads) : crack.arcTo(via, to, loads);
    }
    for (Load load : loads(path.loads(), part, -1)) {
      crack = crack.with(load);
    }
    for (LocatedModel.Force force : spec.faceForces()) {
      crack = crack.withFaceForces(force.at(), force.force());
    }
    return crack.withEnds(spec.atStart(), spec.atEnd());
  }

  private static Load[] loads(List<LoadSpec> loads, Part part, int segment) {
    return of(new Part(part.kind(), part.index(), segment), () -> LoadSpec.toLoads(loads));
  }

  private static <T> T of(Part part, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(part, String.valueOf(e.getMessage()));
    }
  }
}
