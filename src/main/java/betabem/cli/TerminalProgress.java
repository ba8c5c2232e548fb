package betabem.cli;

import betabem.tables.Progress;
import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar on standard error, wiped when it is closed. Java cannot tell whether that stream
 * is a terminal, so the launcher says so in a system property.
 */
final class TerminalProgress implements Progress, AutoCloseable {
  static final String PROPERTY = "betabem.terminal";

  private static final int UNKNOWN = -1;
  private static final int WIDTH = 72;
  private static final int REFRESH_MILLIS = 100;

  private final String task;
  private final PrintWriter err;
  private final boolean terminal = Boolean.getBoolean(PROPERTY);
  private @Nullable ProgressBar bar;
  private boolean closed;

  TerminalProgress(String task, PrintWriter err) {
    this.task = task;
    this.err = err;
  }

  /** Shows the time elapsed, for work whose size is not known. */
  void showBusy() {
    update(0, UNKNOWN);
  }

  @Override
  public void update(int done, int total) {
    if (!terminal) {
      return;
    }
    if (bar == null) {
      ProgressBarBuilder builder =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REFRESH_MILLIS)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH));
      if (total == UNKNOWN) {
        long start = System.nanoTime();
        builder
            .continuousUpdate()
            .setRenderer(
                (state, width) ->
                    task
                        + "... "
                        + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start)
                        + " s");
      }
      bar = builder.build();
    }
    bar.stepTo(done);
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      wipe();
    }
  }

  private synchronized void draw(String line) {
    if (!closed) {
      err.print("\r" + line);
      err.flush();
    }
  }

  private synchronized void wipe() {
    draw(" ".repeat(WIDTH) + "\r");
    closed = true;
  }
}
