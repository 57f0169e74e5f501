package org.bitfold.internal.records.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.records.format.Guide;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Sketch;

/** Collects the {@link Guide} of one block, and writes as much of it as the payload can afford. */
final class GuideWriter {
  /** The guide may take one byte for this many of the frames. */
  private static final int SHARE = 80;

  /** A string that agrees with this many bytes at a frame's edge most likely lies across it. */
  private static final int EDGE = 16;

  /** If over one byte in this many is unguided, a search gains too little by sifting the rest. */
  private static final int BYTES_PER_UNGUIDED_BYTE = 4;

  private final List<Guide.Entry> frames = new ArrayList<>();
  private final byte[] bytes;
  private final int start;
  private int end;
  private int unguided;

  GuideWriter(Source block) {
    bytes = block.array();
    start = block.position();
    end = start;
  }

  void addColumns(CodedFrame frame) {
    List<Sketch> sketches = new ArrayList<>();
    for (Parts.Part part : Parts.of(frame.extents())) {
      sketches.add(part.sketch());
    }
    add(frame.length(), sketches);
  }

  void addUnguided(int length) {
    unguided += length;
    add(length, List.of());
  }

  void write(Sink payload, int sizeOfFrames) throws IOException {
    int room = sizeOfFrames / SHARE;
    if (unguided >= (end - start) / BYTES_PER_UNGUIDED_BYTE) {
      return;
    }
    Guide guide = new Guide(Lanes.count(bytes, start, end, '\n'), frames);
    Source coded = guide.toBytes();
    coded = coded.remaining() <= room ? coded : guide.withoutSketches().toBytes();
    if (coded.remaining() <= room) {
      payload.write(coded);
    }
  }

  /** An edge ends at a line feed, since no string that is searched for holds one. */
  private void add(int length, List<Sketch> sketches) {
    int from = end;
    end += length;
    int edge = Math.min(EDGE, length);
    int headEnd = from + 1;
    while (headEnd < from + edge && bytes[headEnd - 1] != '\n') {
      headEnd++;
    }
    int tailStart = end - 1;
    while (tailStart > end - edge && bytes[tailStart] != '\n') {
      tailStart--;
    }
    boolean startsALine = from > start && bytes[from - 1] == '\n';
    frames.add(
        new Guide.Entry(
            Arrays.copyOfRange(bytes, from, startsALine ? from : headEnd),
            Arrays.copyOfRange(bytes, tailStart, end),
            sketches));
  }
}
