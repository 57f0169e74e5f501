package org.bitfold.cli;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.output.CountingOutputStream;
import org.bitfold.Settings;

/** Takes inputs to their destinations, and sees to it that no source is lost on the way. */
final class Conversion {
  /** Compression or decompression. */
  interface Direction {
    /** Refuses an input before anything is said about its result's name. */
    default void check(Input input) throws IOException {}

    Path resultName(Path source) throws IOException;

    void convert(Input input, Progress progress, OutputStream out) throws IOException;

    boolean packs();

    Settings settings();
  }

  private final Command command;
  private final OutputOptions output;
  private final Direction direction;

  Conversion(Command command, OutputOptions output, Direction direction) {
    this.command = command;
    this.output = output;
    this.direction = direction;
  }

  int run(List<Input> inputs) throws IOException {
    Clashes clashes = output.plan(inputs, direction::resultName);
    return command.forEach(inputs, input -> convert(input, clashes));
  }

  private void convert(Input input, Clashes clashes) throws IOException {
    direction.check(input);
    SourceAttributes before =
        input.isRegularFile() ? SourceAttributes.of(input.path(), true) : null;
    try (Destination destination = output.open(input, direction::resultName, clashes)) {
      boolean standard =
          destination instanceof Destination.Direct direct
              && direct.out() instanceof StandardOutput;
      if (direction.packs() && standard && Terminal.isAttached(Terminal.OUTPUT)) {
        throw new UsageException(
            "compressed data is not written to a terminal; name a file, redirect the output or use -o");
      }
      CountingOutputStream out = new CountingOutputStream(destination.stream());
      Progress progress =
          new Progress(
              input.name(),
              input.size(),
              command.quiet || (standard && Terminal.isAttached(Terminal.OUTPUT)));
      try (progress) {
        direction.convert(input, progress, out);
      }
      if (output.remove && before != null && destination instanceof AtomicFile file) {
        replaceSource(input.path(), before, file);
      } else {
        destination.commit();
        if (output.remove && !input.isStandard() && !command.quiet) {
          Terminal.warn(
              input.name() + ": kept, since --rm works only from one regular file to another");
        }
      }
      if (!command.quiet && (command.verbose || !standard)) {
        summarize(input.name(), progress.done(), destination.name(), out.getByteCount());
      }
    }
  }

  private void replaceSource(Path source, SourceAttributes before, AtomicFile result)
      throws IOException {
    boolean same;
    try (InputStream packed =
            Files.newInputStream(direction.packs() ? result.temporary() : source);
        InputStream unpacked = PackedInput.open(packed, direction.settings()).original();
        InputStream plain = Files.newInputStream(direction.packs() ? source : result.temporary())) {
      same =
          IOUtils.contentEquals(
              new BufferedInputStream(unpacked, 1 << 16), new BufferedInputStream(plain, 1 << 16));
    }
    requireUnchanged(source, before);
    if (!same) {
      throw new IOException("the result does not match the source, which is kept");
    }
    result.commit(true);
    requireUnchanged(source, before);
    Files.delete(source);
  }

  private static void requireUnchanged(Path source, SourceAttributes before) throws IOException {
    if (!before.stillDescribe(source)) {
      throw new IOException("changed while it was being read, so it is kept");
    }
  }

  private void summarize(String from, long read, String to, long written) {
    String share =
        direction.packs() && read > 0 ? " (" + Sizes.oneDecimal(100.0 * written / read) + "%)" : "";
    Terminal.note(
        from
            + (read > 0 || direction.packs() ? " (" + Sizes.show(read) + ")" : "")
            + " -> "
            + to
            + ": "
            + Sizes.show(written)
            + share);
  }
}
