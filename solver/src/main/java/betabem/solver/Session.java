package betabem.solver;

import betabem.solver.internal.body.Body;
import betabem.solver.internal.galerkin.Refinement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves a series of models that differ in their cracks alone, as the steps of crack growth do.
 *
 * <p>The body's mesh and factorisation are kept for as long as they meet the tolerance. Any model
 * may be given, but only one made by {@link Model#withCracks} from the last can gain. A body that
 * is symmetric about its cracks' line is solved by halves. Results agree with {@link Solver#tips}
 * within the tolerance. A session is for one thread.
 */
public final class Session {
  private final Solver solver;
  private Refinement refinement;
  private @Nullable Model lastModel;
  private @Nullable Body first;

  Session(Solver solver) {
    this.solver = solver;
    refinement = solver.refinement();
  }

  /** Returns K at each tip, by crack, and the start before the end. */
  public List<Tip> tips(Model model) {
    if (!model.regions.isEmpty()) {
      return solver.tips(model);
    }
    if (lastModel == null || !lastModel.sameBody(model)) {
      first = null;
    }
    List<Warning> warnings = new ArrayList<>();
    Body body = BodyBuilder.apart(model, first, warnings);
    // The first body's origin and kernel serve until the cracks have outgrown them.
    if (first == null || body.size() > 1.5 * first.size()) {
      body = first == null ? body : BodyBuilder.apart(model, null, new ArrayList<>());
      first = body;
      refinement = solver.refinement();
    }
    lastModel = model;
    return solver.tipsApart(body, refinement, warnings);
  }

  /** Returns how many times a body has been factored since the session last started afresh. */
  int factorisations() {
    return refinement.factorisations();
  }
}
