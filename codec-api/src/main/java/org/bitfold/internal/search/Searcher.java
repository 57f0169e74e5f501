package org.bitfold.internal.search;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.FileFormat;
import org.bitfold.Search;
import org.bitfold.Settings;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.AtHand;
import org.bitfold.internal.format.BlockSequence;
import org.bitfold.internal.format.ForeignFormats;
import org.bitfold.internal.format.Marker;
import org.bitfold.internal.format.RecordReader;
import org.bitfold.internal.io.ContainerFormat;
import org.bitfold.internal.pipeline.Workers;

/** Searches files of any format. Its threads and their coders serve one file after another. */
public final class Searcher {
  /** Enough for any magic, and for the marker of the second record of a {@code .bfz}. */
  private static final int LOOK_AHEAD = 32;

  private final Query query;
  private final Settings settings;
  private final Workers<Examiner> workers;

  public Searcher(Query query, Settings settings) {
    this.query = query;
    this.settings = settings;
    workers = new Workers<>(settings.threads(), () -> new Examiner(query, settings));
  }

  /** Leaves the stream open. The name may be empty. */
  public Search.Blocks search(InputStream source, String name, Search.Visitor visitor)
      throws IOException {
    PushbackInputStream file =
        new PushbackInputStream(source, LOOK_AHEAD) {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            // The bytes that were put back must not wait for those of a slow writer.
            return super.read(
                bytes, offset, pos < buf.length ? Math.min(length, buf.length - pos) : length);
          }

          @Override
          public void close() {}
        };
    byte[] start = readStart(file);
    file.unread(start);
    FileFormat format = settings.registry().formatOf(start).orElse(null);
    if (format == null) {
      refuseUnlessPlain(start, name);
      return run(new Supply.Stream(file, file), visitor);
    } else if (format instanceof ContainerFormat) {
      RecordReader records = new RecordReader(file, 0);
      return run(new Supply.Container(new BlockSequence(records, settings.maxOutput())), visitor);
    }
    try (InputStream original = format.read(file, settings)) {
      Search.Blocks counts = run(new Supply.Stream(original, file), visitor);
      format.verifyWhatWasRead(original);
      return counts;
    }
  }

  private Search.Blocks run(Supply supply, Search.Visitor visitor) throws IOException {
    return new SearchRun(query, settings, workers, supply, visitor).run();
  }

  /** A short first line from a slow writer is searched at once. */
  private static byte[] readStart(InputStream file) throws IOException {
    Sink start = Sink.growing();
    for (int next = file.read(); next >= 0; next = file.read()) {
      start.writeByte(next);
      if (start.size() == LOOK_AHEAD || (next == '\n' && AtHand.bytesIn(file) == 0)) {
        break;
      }
    }
    return start.toByteArray();
  }

  /** Searching compressed bytes as they are would find nothing, and that would be a lie. */
  private void refuseUnlessPlain(byte[] start, String name) throws IOException {
    for (int at = 1; at < start.length; at++) {
      if (Marker.starts(Source.of(start, at, start.length - at))) {
        throw new CorruptDataException("the file's start is damaged or missing", -1, 0);
      }
    }
    List<FileFormat> formats = settings.registry().formats();
    if (ForeignFormats.nameOf(Source.of(start)) != null) {
      throw ForeignFormats.notBitfold(start);
    } else if (hasSuffixOfAny(formats, name)) {
      throw ForeignFormats.inNoneOf(
          formats, Arrays.copyOf(start, Math.min(start.length, FileFormat.MAX_MAGIC)));
    }
  }

  private static boolean hasSuffixOfAny(List<FileFormat> formats, String name) {
    for (FileFormat format : formats) {
      for (String suffix : format.suffixes().keySet()) {
        if (name.regionMatches(true, name.length() - suffix.length(), suffix, 0, suffix.length())) {
          return true;
        }
      }
    }
    return false;
  }
}
