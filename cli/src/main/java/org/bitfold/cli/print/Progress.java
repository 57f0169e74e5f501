package org.bitfold.cli.print;

import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/** Counts the bytes of a whole run, and shows a bar once the run has taken a while. */
public final class Progress implements AutoCloseable {
  private final String name;
  private final long total;
  private final boolean visible;
  private final AtomicLong done = new AtomicLong();
  private @Nullable Bar bar;

  /** Creates a count that is expected to reach {@code total}, or -1 if that is not known. */
  public Progress(String name, long total, boolean wanted) {
    this.name = name;
    this.total = total;
    this.visible = wanted && Descriptor.ERROR.isTerminal() && !"dumb".equals(System.getenv("TERM"));
  }

  /** Returns a stream whose bytes count as work done. */
  public InputStream watch(InputStream in) {
    add(0);
    return new ProxyInputStream(in) {
      @Override
      protected void afterRead(int count) {
        done.addAndGet(Math.max(0, count));
      }
    };
  }

  public long done() {
    return done.get();
  }

  /** Counts work. Work that is never counted or watched gets no bar, which would stand still. */
  public void add(long bytes) {
    done.addAndGet(bytes);
    if (visible && bar == null) {
      bar = Bar.start(name, total, done);
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.stop();
    }
  }
}
