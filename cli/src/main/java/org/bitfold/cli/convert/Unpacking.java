package org.bitfold.cli.convert;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.io.output.ProxyOutputStream;
import org.bitfold.CorruptDataException;
import org.bitfold.LimitExceededException;
import org.bitfold.Problem;
import org.bitfold.Settings;
import org.bitfold.TruncatedException;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.file.Suffixes;
import org.bitfold.cli.print.Messages;
import org.bitfold.cli.print.Progress;
import org.bitfold.cli.print.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * Decompression.
 *
 * @param passesThrough whether an input of no known format is copied as it is
 */
public record Unpacking(
    Settings settings,
    Suffixes suffixes,
    @Nullable Range range,
    Predicate<Input> passesThrough,
    Messages messages)
    implements Direction {
  @Override
  public Path resultName(Input input, Path source) throws IOException {
    Optional<Path> name = suffixes.remove(source);
    if (name.isPresent()) {
      return name.get();
    }
    String known = String.join(", ", suffixes.replacements().keySet());
    IOException error =
        new IOException("the name has no known suffix (" + known + "); use -o, -c or -S SUFFIX");
    try (Packed packed = input.isRegularFile() ? new Packed(input.open(), formats()) : null) {
      throw packed == null ? error : packed.foreignError().orElse(error);
    }
  }

  @Override
  public boolean readsAll() {
    return range == null;
  }

  @Override
  public void convert(Input input, InputStream bytes, OutputStream out) throws IOException {
    Packed packed = new Packed(bytes, formats());
    if (range != null) {
      range.copy(input, packed, settings, out);
      return;
    }
    refuseADamagedStart(input, packed);
    if (packed.hasKnownFormat() || !passesThrough.test(input)) {
      decode(packed, settings, out);
    } else {
      doubtThatItIsPlain(input, packed)
          .ifPresent(doubt -> messages.notice(input.name() + ": copied as it is: " + doubt));
      packed.bytes().transferTo(limited(out));
    }
  }

  /** Decodes an input, writes nothing, and tells the verdict. */
  public void test(Input input, Progress progress) throws IOException {
    Settings telling = settings.withNotes(note -> messages.notice(input.name() + ": " + note));
    try (Packed packed = new Packed(progress.watch(input.openWhole(telling.notes())), formats())) {
      refuseADamagedStart(input, packed);
      String size = Sizes.show(decode(packed, telling, OutputStream.nullOutputStream()));
      Optional<String> caveat = packed.format().caveat();
      String verdict =
          caveat.map(but -> "decodes to " + size + ", but " + but).orElse("OK, " + size);
      messages.inform(input.name() + ": " + verdict);
    }
  }

  private Optional<String> doubtThatItIsPlain(Input input, Packed packed) {
    Optional<String> foreign = packed.foreignError().map(IOException::getMessage);
    return foreign.isEmpty() && suffixes.match(input.path())
        ? Optional.of("its start may be damaged")
        : foreign;
  }

  /** Such a file would pass for one of another kind, and -f would copy it out as the original. */
  private static void refuseADamagedStart(Input input, Packed packed) throws IOException {
    if (!packed.hasKnownFormat() && DamagedStart.isSeenIn(input, packed)) {
      throw namingRecover(
          new CorruptDataException("the file's start is damaged or missing", -1, 0));
    }
  }

  private static long decode(Packed packed, Settings reading, OutputStream out) throws IOException {
    try (InputStream original = packed.format().read(packed.bytes(), reading)) {
      return original.transferTo(out);
    } catch (CorruptDataException | TruncatedException e) {
      throw packed.isOwn() ? namingRecover(e) : e;
    }
  }

  private static IOException namingRecover(IOException damage) {
    return new IOException(
        damage.getMessage() + "; 'bitfold recover' saves every intact block", damage);
  }

  static LimitExceededException pastTheLimit(String description) {
    return new LimitExceededException(
        LimitExceededException.Limit.OUTPUT, new Problem(description, Problem.Remedy.MORE_OUTPUT));
  }

  private OutputStream limited(OutputStream out) {
    return new ProxyOutputStream(out) {
      private long total;

      @Override
      protected void beforeWrite(int count) throws IOException {
        total += count;
        if (total > settings.maxOutput()) {
          throw pastTheLimit(
              "the output would pass the limit of " + settings.maxOutput() + " bytes");
        }
      }
    };
  }
}
