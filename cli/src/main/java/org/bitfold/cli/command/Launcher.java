package org.bitfold.cli.command;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * The script that has started this JVM as its child, and that waits to be told of a {@link Start}.
 */
record Launcher(long pid) {

  private static final long CHECK_MILLIS = 50;

  /** Returns the launcher, unless this JVM has taken its place or was started without it. */
  static Optional<Launcher> find() {
    Long pid = Long.getLong("bitfold.launcher");
    return pid == null ? Optional.empty() : Optional.of(new Launcher(pid));
  }

  /**
   * Has the JVM end when the launcher does, since a signal to that process was meant for the job.
   */
  void follow() {
    Thread watch = new Thread(this::exitOnceGone, "bitfold-launcher-watch");
    watch.setDaemon(true);
    watch.start();
  }

  private void exitOnceGone() {
    do {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(CHECK_MILLIS));
    } while (isAlive());
    System.exit(ExitStatus.FAILED);
  }

  /**
   * A dead process has no children, even before it is reaped. The java command may be a script in
   * between.
   */
  private boolean isAlive() {
    Optional<ProcessHandle> ancestor = ProcessHandle.current().parent();
    boolean canTell = ancestor.isPresent();
    while (ancestor.isPresent() && ancestor.get().pid() != pid) {
      ancestor = ancestor.get().parent();
    }
    return ancestor.isPresent() || !canTell;
  }
}
