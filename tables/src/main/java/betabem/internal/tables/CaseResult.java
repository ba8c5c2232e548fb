package betabem.internal.tables;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What became of one case.
 *
 * @param cells its results, or an empty list if it has none
 * @param notes its warnings, or the reason why it has no results
 * @param remarks the kinds of note that it has, by which a list counts its cases
 * @param converged false if it missed the tolerance; a case that cannot exist has none to miss
 */
public record CaseResult(
    List<? extends @Nullable Object> cells,
    List<String> notes,
    Set<? extends Remark> remarks,
    boolean converged) {
  /** A kind of note. */
  public interface Remark {
    /** Returns the words that begin the warning which counts it, such as "an infinite life". */
    String summary();
  }

  /** Tells whether the case has results. */
  public boolean solved() {
    return !cells.isEmpty();
  }
}
