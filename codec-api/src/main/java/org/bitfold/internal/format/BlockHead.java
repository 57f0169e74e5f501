package org.bitfold.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.spec.Stage;

/**
 * All that is needed to place, check and decode one block.
 *
 * @param offset where the block's bytes lie in its stream's original
 * @param tag the checksum of the stream's first block, which that block does not repeat
 * @param link a digest of the content of all earlier blocks, 0 in the first
 */
public record BlockHead(long offset, int tag, int link, Coding coding) implements Head {
  public static final int MAX_LENGTH = 64 << 20;
  static final int TYPE = 'B';

  /** A stage may expand a block by this factor. The bound limits what a reader must allocate. */
  private static final int MAX_STEP_GROWTH = 4;

  /** The bytes that a stage may add on top of that, such as a code table for a very short block. */
  private static final int STEP_ALLOWANCE = 4096;

  /** One stage of a chain: a codec, and the length of what it wrote. */
  public record Step(String codec, int length) {}

  /** What encoding a block gave, wherever the block lies. */
  public record Coding(int length, int checksum, int payloadChecksum, List<Step> steps) {
    public int payloadLength() {
      return steps.get(steps.size() - 1).length();
    }

    public String chain() {
      StringJoiner names = new StringJoiner("+");
      for (Step step : steps) {
        names.add(step.codec());
      }
      return names.toString();
    }
  }

  /** Returns the most that a stage within a chain may write for a block. */
  public static int maxStepLength(int blockLength) {
    return MAX_STEP_GROWTH * blockLength + STEP_ALLOWANCE;
  }

  public int length() {
    return coding.length();
  }

  public long end() {
    return offset + length();
  }

  /** Returns the link that the next block carries. */
  public int nextLink() {
    return linkAfter(link, coding.checksum());
  }

  /** Returns the link that follows a block with this link and this checksum of its content. */
  public static int linkAfter(int link, int checksum) {
    byte[] both = new byte[Long.BYTES];
    Words.putInt(both, 0, link);
    Words.putInt(both, Integer.BYTES, checksum);
    return Checksums.of(Source.of(both));
  }

  @Override
  public int type() {
    return TYPE;
  }

  @Override
  public void writeTo(Sink fields) throws IOException {
    fields.writeVarint(offset);
    if (offset > 0) {
      fields.writeInt(tag);
      fields.writeInt(link);
    }
    fields.writeVarint(length());
    fields.writeInt(coding.checksum());
    fields.writeInt(coding.payloadChecksum());
    for (Step step : coding.steps()) {
      AsciiField.write(step.codec(), fields);
      fields.writeVarint(step.length());
    }
  }

  static BlockHead parse(Source fields) throws IOException {
    long offset = fields.readVarint();
    int tag = offset > 0 ? fields.readInt() : 0;
    int link = offset > 0 ? fields.readInt() : 0;
    int length = fields.readVarint("the block's length", 1, MAX_LENGTH);
    int checksum = fields.readInt();
    int payloadChecksum = fields.readInt();
    List<Step> steps = new ArrayList<>();
    do {
      String codec = AsciiField.readName(fields);
      steps.add(new Step(codec, fields.readVarint("a stage's length", 0, maxStepLength(length))));
    } while (fields.hasRemaining() && steps.size() < Stage.MAX_PER_CHAIN);
    Coding coding = new Coding(length, checksum, payloadChecksum, steps);
    if (coding.payloadLength() > length) {
      throw new CorruptDataException(
          "a payload of "
              + coding.payloadLength()
              + " bytes is longer than its block of "
              + length);
    }
    if (offset > Long.MAX_VALUE - length) {
      throw new CorruptDataException("a block at offset " + offset + " ends past 2^63");
    }
    return new BlockHead(offset, offset > 0 ? tag : checksum, link, coding);
  }
}
