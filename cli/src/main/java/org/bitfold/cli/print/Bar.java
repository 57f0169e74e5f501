package org.bitfold.cli.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.bitfold.analysis.TextReport;

/** Draws a progress bar from a thread of its own, so that it stays alive while the work waits. */
final class Bar implements ProgressBarConsumer {
  private static final Duration PATIENCE = Duration.ofMillis(700);
  private static final int TICK_MILLIS = 200;
  private static final int MAX_NAME = 14;

  /** While a slow block keeps the count still for this many ticks or more, a wheel turns. */
  private static final int TICKS_TO_WHEEL = 5;

  private static final String WHEEL = "|/-\\";

  /** The library would cut a narrower line within a number. */
  private static final int FULL_WIDTH = 72;

  private volatile int width = FULL_WIDTH;
  private boolean stopped;

  static Bar start(String name, long total, AtomicLong done) {
    Bar bar = new Bar();
    Runtime.getRuntime().addShutdownHook(new Thread(bar::stop));
    Thread thread = new Thread(() -> bar.follow(TextReport.escape(name), total, done));
    thread.setDaemon(true);
    thread.start();
    return bar;
  }

  synchronized void stop() {
    stopped = true;
    Terminal.showStatus("");
  }

  private void follow(String name, long total, AtomicLong done) {
    long started = System.nanoTime();
    LockSupport.parkNanos(PATIENCE.toNanos());
    width = measureWindow();
    ProgressBarBuilder builder =
        new ProgressBarBuilder()
            .setTaskName(
                name.length() > MAX_NAME
                    ? ".." + name.substring(name.length() - MAX_NAME + 2)
                    : name)
            .setInitialMax(total)
            .startsFrom(shown(done.get(), total), PATIENCE)
            .setUnit("MiB", 1 << 20)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(TICK_MILLIS)
            .continuousUpdate()
            .setConsumer(this);
    try (ProgressBar bar = (total < 0 ? builder.hideEta() : builder).build()) {
      long last = -1;
      int stillTicks = 0;
      for (int tick = 1; !isStopped(); tick++) {
        long count = done.get();
        stillTicks = count == last ? stillTicks + 1 : 0;
        last = count;
        // The library's own speed counts whole seconds, and so is up to twice too high.
        double speed = count * 1e9 / (System.nanoTime() - started) / (1 << 20);
        String wheel = stillTicks < TICKS_TO_WHEEL ? "" : " " + WHEEL.charAt(tick % WHEEL.length());
        bar.stepTo(shown(count, total)).setExtraMessage(Sizes.decimal(speed, 1) + "MiB/s" + wheel);
        LockSupport.parkNanos(TICK_MILLIS * 1_000_000L);
        width = tick % 5 == 0 ? measureWindow() : width;
      }
    }
  }

  /** The last block is read long before it is coded, and until then the run is not at 100%. */
  private static long shown(long count, long total) {
    return total > 0 && count == total ? total - 1 : count;
  }

  private synchronized boolean isStopped() {
    return stopped;
  }

  /** Returns the columns that can be filled. Some terminals wrap after the very last one. */
  private int measureWindow() {
    try {
      Process stty = new ProcessBuilder("stty", "size").redirectInput(new File("/dev/tty")).start();
      String size = new String(stty.getInputStream().readAllBytes(), UTF_8).strip();
      int columns = Integer.parseInt(size.substring(size.indexOf(' ') + 1));
      return columns > 1 ? columns - 1 : width;
    } catch (IOException | NumberFormatException unknown) {
      return width;
    }
  }

  @Override
  public int getMaxRenderedLength() {
    return Math.max(FULL_WIDTH, width);
  }

  @Override
  public synchronized void accept(String line) {
    if (width < FULL_WIDTH) {
      // The name and the drawing go first, and then the last figures.
      line = line.replaceFirst(".* (\\d+%|\\? %) \\[[=> ]*]", "$1").replace(" / ", "/");
      while (line.length() > width) {
        line = line.substring(0, Math.max(0, line.lastIndexOf(' ')));
      }
    }
    if (!stopped) {
      Terminal.showStatus(line);
    }
  }

  @Override
  public void close() {}
}
