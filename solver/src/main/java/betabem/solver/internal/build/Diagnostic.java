package betabem.solver.internal.build;

import betabem.solver.Part;
import betabem.solver.Warning;
import org.jspecify.annotations.Nullable;

/** The content of a {@link Warning}, which only the public package can create with any wording. */
public record Diagnostic(Warning.Kind kind, @Nullable Part part, String message) {
  /** Returns one whose message is the part's name and then the given words. */
  public static Diagnostic about(Warning.Kind kind, Part part, String words) {
    return new Diagnostic(kind, part, part + words);
  }

  /** Returns one that was made by {@link #about}, for its part under another name. */
  public Diagnostic renamed(Part other) {
    return about(kind, other, message.substring(String.valueOf(part).length()));
  }
}
