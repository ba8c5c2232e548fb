package betabem.cli;

import betabem.fatigue.History;
import betabem.internal.solver.Numbers;
import java.io.PrintWriter;
import java.util.function.Consumer;

/** Shows the latest step on a terminal, and wipes it when closed. A bar would need the end. */
final class GrowProgress implements Consumer<History.Step>, AutoCloseable {
  private final PrintWriter err;
  private final boolean terminal = Boolean.getBoolean(TerminalProgress.PROPERTY);
  private int width;

  GrowProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void accept(History.Step step) {
    if (terminal) {
      double longest =
          step.tips().stream().mapToDouble(History.TipState::crackLength).max().orElse(0);
      draw(
          "Growing: step "
              + step.index()
              + ", "
              + Numbers.significant(step.cycles(), 6)
              + " cycles, longest crack "
              + Numbers.significant(longest, 4));
    }
  }

  @Override
  public void close() {
    if (width > 0) {
      draw("");
    }
  }

  private void draw(String line) {
    width = Math.max(width, line.length());
    err.print("\r" + line + " ".repeat(width - line.length()) + "\r");
    err.flush();
  }
}
