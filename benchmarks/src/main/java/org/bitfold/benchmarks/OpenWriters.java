package org.bitfold.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bitfold.BitfoldOutputStream;

/**
 * Counts the writers that can be open at once, each on a thread of its own and with the start of a
 * file written to it.
 */
public final class OpenWriters {
  private static final int WRITTEN = 5 << 20;
  private static final int WRITE_SIZE = 8 << 10;
  private static final int STEP = 8;

  private OpenWriters() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length != 1) {
      System.err.println("usage: benchmarks/run writers FILE");
      System.exit(2);
    }
    byte[] content;
    try (InputStream in = Files.newInputStream(Path.of(args[0]))) {
      content = in.readNBytes(WRITTEN);
    }
    int count = 0;
    while (fit(count + STEP, content)) {
      count += STEP;
    }
    System.out.printf(
        Locale.ROOT,
        "%d writers of %.0f MiB each fit in a heap of %d MiB.%n",
        count,
        content.length / (double) (1 << 20),
        Runtime.getRuntime().maxMemory() >> 20);
  }

  private static boolean fit(int count, byte[] content) throws InterruptedException {
    List<OutputStream> open = new ArrayList<>();
    List<Thread> threads = new ArrayList<>();
    boolean[] wrote = new boolean[count];
    for (int i = 0; i < count; i++) {
      int number = i;
      OutputStream out = new BitfoldOutputStream(OutputStream.nullOutputStream());
      open.add(out);
      threads.add(new Thread(() -> wrote[number] = writes(content, out)));
    }
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    boolean fit = true;
    for (int i = 0; i < count; i++) {
      fit &= wrote[i] && closes(open.get(i));
    }
    return fit;
  }

  private static boolean writes(byte[] content, OutputStream out) {
    try {
      for (int at = 0; at < content.length; at += WRITE_SIZE) {
        out.write(content, at, Math.min(WRITE_SIZE, content.length - at));
      }
      return true;
    } catch (IOException | OutOfMemoryError heapIsFull) {
      return false;
    }
  }

  private static boolean closes(OutputStream out) {
    try {
      out.close();
      return true;
    } catch (IOException heapIsFull) {
      return false;
    }
  }
}
