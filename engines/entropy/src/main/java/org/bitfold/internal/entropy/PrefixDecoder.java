package org.bitfold.internal.entropy;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/** Reads the segments that a {@link PrefixEncoder} wrote. */
public final class PrefixDecoder implements Decoder {
  private final int[] lengths = new int[CanonicalCode.SYMBOLS];
  private final CodeUnpacker unpacker = new CodeUnpacker();

  public PrefixDecoder() {}

  @Override
  public void decode(Source payload, Sink block) throws IOException {
    int length = block.remaining();
    decode(payload, block.reserve(length), block.position(), block.position() + length);
    block.advance(length);
  }

  /** Fills a range, and leaves the source just past its last segment. */
  public void decode(Source in, byte[] target, int from, int to) throws CorruptDataException {
    for (int at = from; at < to; ) {
      int header =
          in.readVarint(
              "a segment's header",
              1 << Segment.MODE_BITS,
              (Segment.MAX_LENGTH << Segment.MODE_BITS) | Segment.CODED);
      int length = header >>> Segment.MODE_BITS;
      if (length > to - at) {
        throw new CorruptDataException(
            "a segment has " + length + " bytes, expected at most " + (to - at));
      }
      switch (header & Segment.MODE_MASK) {
        case Segment.RAW ->
            System.arraycopy(in.array(), in.readSlice(length).position(), target, at, length);
        case Segment.RUN -> Arrays.fill(target, at, at + length, (byte) in.readByte());
        case Segment.CODED ->
            unpacker.readStreams(in, lengths, LengthTable.read(in, lengths), target, at, length);
        default -> throw new CorruptDataException("a segment has mode 3, expected 0 to 2");
      }
      at += length;
    }
  }
}
