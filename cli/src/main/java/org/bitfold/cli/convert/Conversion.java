package org.bitfold.cli.convert;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.output.CountingOutputStream;
import org.bitfold.Settings;
import org.bitfold.cli.file.AtomicFile;
import org.bitfold.cli.file.Clashes;
import org.bitfold.cli.file.Destination;
import org.bitfold.cli.file.Folders;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.file.Outputs;
import org.bitfold.cli.print.Descriptor;
import org.bitfold.cli.print.Messages;
import org.bitfold.cli.print.Progress;
import org.bitfold.cli.print.Sizes;
import org.bitfold.file.SourceFile;

/** Takes inputs to their destinations, and sees to it that no source is lost on the way. */
public record Conversion(
    Direction direction, Placement placement, Messages messages, boolean verbose) {
  public Conversion {
    if (placement.file() != null) {
      Outputs.keepMessagesOutOf(placement.file(), messages);
    }
  }

  /** Refuses to put compressed data on a terminal or take it from one, unless that is forced. */
  public void refuseTerminals(List<Input> inputs) {
    if (placement.outputs().force()) {
      return;
    }
    UsageException.refuseIf(
        packs()
            && Descriptor.OUTPUT.isTerminal()
            && inputs.stream().anyMatch(placement::isStandardOutput),
        "compressed data is not written to a terminal; redirect the output, or use -o or -f");
    Packed.refuseTerminal(packs() ? List.of() : inputs);
  }

  /** No result may replace the dictionary, any more than an input. */
  public void run(List<Input> inputs, Optional<Input> dictionary) throws IOException {
    Clashes clashes = placement.plan(inputs, dictionary, direction);
    // What reads a pipe may be a pager, or have a bar of its own.
    boolean withBar =
        inputs.stream().noneMatch(placement::isStandardOutput)
            || !(Descriptor.OUTPUT.isTerminal() || (Descriptor.OUTPUT.isPipe() && !verbose));
    new Batch(inputs, messages)
        .forEach(withBar, (input, progress) -> convert(input, progress, clashes));
  }

  private boolean packs() {
    return direction instanceof Packing;
  }

  private void convert(Input input, Progress progress, Clashes clashes) throws IOException {
    Optional<String> needless =
        placement.leavesCompressedFiles() ? direction.reasonToLeave(input) : Optional.empty();
    if (needless.isPresent()) {
      messages.notice(
          input.name() + ": unchanged, since " + needless.get() + "; use -f to compress it again");
      return;
    }

    try (Destination destination = placement.open(input, direction, clashes)) {
      CountingOutputStream out = new CountingOutputStream(destination.stream());
      long readBefore = progress.done();
      List<String> notes = new ArrayList<>();
      InputStream bytes = input.openWhole(notes::add);
      try (bytes) {
        direction.convert(input, direction.readsAll() ? progress.watch(bytes) : bytes, out);
      }
      if (placement.remove()
          && !input.isStandard()
          && bytes instanceof SourceFile before
          && destination instanceof AtomicFile file) {
        replaceSource(input.path(), before, file);
      } else {
        destination.commit();
        if (placement.remove() && !input.isStandard()) {
          messages.notice(
              input.name() + ": kept, since --rm works only from one regular file to another");
        }
      }
      notes.forEach(note -> messages.notice(input.name() + ": " + note));
      if (verbose || !placement.isStandardOutput(input)) {
        summarize(input, progress.done() - readBefore, destination, out.getByteCount());
      }
    }
  }

  private void replaceSource(Path source, SourceFile before, AtomicFile result) throws IOException {
    // Zeros may stand for a stream that was wiped, and deleting the source removes that trace.
    Settings telling =
        direction.settings().withNotes(note -> messages.notice(source + ": " + note));
    boolean same;
    try (Packed packed =
            new Packed(
                Files.newInputStream(packs() ? result.temporary() : source), direction.formats());
        InputStream unpacked = packed.format().read(packed.bytes(), telling);
        InputStream plain = Files.newInputStream(packs() ? source : result.temporary())) {
      same =
          IOUtils.contentEquals(
              new BufferedInputStream(unpacked, 1 << 16), new BufferedInputStream(plain, 1 << 16));
    }
    requireUnchanged(before);
    if (!same) {
      throw new IOException("the result does not match the source, which is kept");
    }
    result.commit(true);
    requireUnchanged(before);
    Optional<String> remains = Folders.whatOutlasts(source);
    Files.delete(source);
    remains.ifPresent(kept -> messages.notice(source + ": no space is freed: " + kept));
  }

  private static void requireUnchanged(SourceFile source) throws IOException {
    if (!source.isUnchanged()) {
      throw new IOException("changed while it was being read, so it is kept");
    }
  }

  private void summarize(Input from, long read, Destination to, long written) {
    String source = from.name() + (read > 0 || packs() ? " (" + Sizes.show(read) + ")" : "");
    String share = packs() && read > 0 ? " (" + Sizes.percent(written, read) + ")" : "";
    messages.inform(source + " -> " + to.name() + ": " + Sizes.show(written) + share);
  }
}
