package org.bitfold.internal.records.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.jspecify.annotations.Nullable;

/**
 * What a payload of {@code columns} may tell a search, after its frames. A decoder ignores it.
 *
 * @param lineFeeds those of the whole block
 */
public record Guide(int lineFeeds, List<Entry> frames) {
  private static final int VERSION = 0;

  /**
   * What it tells of one frame.
   *
   * @param start some of its first bytes
   * @param end some of its last bytes
   * @param sketches one for each part, or none
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Entry(byte[] start, byte[] end, List<Sketch> sketches) {}

  /** Returns null if there is no guide, or one of a later version. */
  public static @Nullable Guide read(Source in, int frameCount, int blockLength)
      throws CorruptDataException {
    if (!in.hasRemaining() || in.readByte() != VERSION) {
      return null;
    }
    int lineFeeds = in.readVarint("the number of line feeds", 0, blockLength);
    List<Entry> frames = new ArrayList<>();
    while (frames.size() < frameCount) {
      Entry entry = new Entry(readEdge(in), readEdge(in), new ArrayList<>());
      for (int i = in.readVarint("the number of sketches", 0, PayloadLimits.MAX_PARTS);
          i > 0;
          i--) {
        entry.sketches.add(Sketch.ofInt(in.readInt()));
      }
      frames.add(entry);
    }
    return new Guide(lineFeeds, frames);
  }

  private static byte[] readEdge(Source in) throws CorruptDataException {
    Source edge = in.readSlice(in.readByte());
    return Arrays.copyOfRange(edge.array(), edge.position(), edge.limit());
  }

  public Guide withoutSketches() {
    return new Guide(
        lineFeeds,
        frames.stream().map(frame -> new Entry(frame.start, frame.end, List.of())).toList());
  }

  public Source toBytes() throws IOException {
    Sink out = Sink.growing();
    out.writeByte(VERSION);
    out.writeVarint(lineFeeds);
    for (Entry frame : frames) {
      for (byte[] edge : List.of(frame.start, frame.end)) {
        out.writeByte(edge.length);
        out.write(edge, 0, edge.length);
      }
      out.writeVarint(frame.sketches.size());
      for (Sketch sketch : frame.sketches) {
        out.writeInt(sketch.toInt());
      }
    }
    return out.written();
  }
}
