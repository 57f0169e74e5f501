package org.bitfold.cli;

import java.io.InputStream;
import java.time.Duration;
import java.util.Optional;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/** Counts work done, and shows a bar on a terminal once the work has taken a while. */
final class Progress implements AutoCloseable {
  private static final long PATIENCE_NANOS = 700_000_000;
  private static final int WIDTH = 79;

  private final String name;
  private final long total;
  private final long started = System.nanoTime();
  private boolean visible;
  private long done;
  private @Nullable ProgressBar bar;

  /** Creates a count of bytes, of which {@code total} are expected, or -1 if that is not known. */
  Progress(String name, long total, boolean quiet) {
    this.name = name;
    this.total = total;
    this.visible = !quiet && Terminal.isAttached(Terminal.ERROR);
  }

  /** Returns a stream whose bytes count as work done. */
  InputStream watch(InputStream in) {
    return new ProxyInputStream(in) {
      @Override
      protected void afterRead(int count) {
        add(Math.max(0, count));
      }
    };
  }

  synchronized long done() {
    return done;
  }

  synchronized void add(long bytes) {
    done += bytes;
    if (bar == null && visible && System.nanoTime() - started > PATIENCE_NANOS) {
      bar = Bars.start(name, total, done, Duration.ofNanos(System.nanoTime() - started));
    }
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  @Override
  public synchronized void close() {
    visible = false;
    if (bar != null) {
      bar.close();
      bar = null;
      draw(" ".repeat(WIDTH));
    }
  }

  private static void draw(String line) {
    System.err.print(line + "\r");
    System.err.flush();
  }

  /** Apart, so that short runs never load the library. */
  private static final class Bars {
    static ProgressBar start(String name, long total, long done, Duration elapsed) {
      String label = Terminal.escape(name);
      return new ProgressBarBuilder()
          .setTaskName(label.length() > 12 ? label.substring(label.length() - 12) : label)
          .setInitialMax(total)
          .startsFrom(done, elapsed)
          .setEtaFunction(
              state ->
                  total <= 0 || state.getCurrent() == 0
                      ? Optional.empty()
                      : Optional.of(
                          Duration.ofMillis(
                              (long)
                                  ((double) state.getTotalElapsed().toMillis()
                                      * Math.max(0, total - state.getCurrent())
                                      / state.getCurrent()))))
          .setUnit("MiB", 1 << 20)
          .showSpeed()
          .setStyle(ProgressBarStyle.ASCII)
          .setUpdateIntervalMillis(200)
          .setConsumer(new DelegatingProgressBarConsumer(Progress::draw, WIDTH))
          .build();
    }
  }
}
