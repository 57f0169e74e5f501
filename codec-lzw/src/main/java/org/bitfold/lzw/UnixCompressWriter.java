package org.bitfold.lzw;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.bitfold.codec.Sink;
import org.bitfold.internal.pipeline.GuardedOutput;

/**
 * Writes the {@code .Z} format of Unix {@code compress}, which has no checksum and no end mark. Its
 * header is two bytes of magic and then this one, where block mode allows the code {@code CLEAR}:
 *
 * <pre>
 *       7       6            0
 * | block mode |   max bits   |
 * </pre>
 */
public final class UnixCompressWriter implements GuardedOutput.Writer {
  static final int HEADER_LENGTH = 3;
  static final int MAGIC = 0x9D1F;
  static final int BLOCK_MODE = 0x80;
  static final int CLEAR = 256;
  static final int MAX_BITS = 16;

  /** Writers disagree on what a width of 9 means. */
  private static final int MIN_BITS = 10;

  /** The most codes that are parsed before they are packed. */
  private static final int BATCH = 4096;

  /** Packed bytes go to the sink once there are this many. */
  private static final int DRAIN_SIZE = 1 << 16;

  private final OutputStream sink;
  private final CodeWidths widths;
  private final LzwDictionary dictionary;
  private final UnixResetRule rule = new UnixResetRule();
  private final CodeWriter writer = new CodeWriter();
  private final Sink pending = Sink.growing();
  private final int[] codes = new int[BATCH];
  private long codesSinceClear;
  private long parsed;
  private long bitsWritten = Byte.SIZE * HEADER_LENGTH;

  /** Creates a writer of codes of up to {@code bits} bits, from 10 to 16. */
  public UnixCompressWriter(OutputStream sink, int bits) throws IOException {
    if (bits < MIN_BITS || bits > MAX_BITS) {
      throw new IllegalArgumentException(".Z takes bits from 10 to 16, not " + bits);
    }
    this.sink = sink;
    widths = new CodeWidths(bits, false);
    dictionary = new LzwDictionary(CLEAR + 1, widths.capacity(), Integer.MAX_VALUE);

    pending.writeByte(MAGIC);
    pending.writeByte(MAGIC >>> 8);
    pending.writeByte(BLOCK_MODE | bits);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int at = offset; at < offset + length; ) {
      at += parseSome(bytes, at, offset + length - at);
      if (pending.size() >= DRAIN_SIZE) {
        drain();
      }
    }
  }

  /** Passes on the whole bytes so far. The format cannot make all input readable before its end. */
  @Override
  public void flush() throws IOException {
    drain();
  }

  @Override
  public void finish() throws IOException {
    codes[0] = dictionary.endPhrase();
    emit(codes[0] == LzwDictionary.NO_PHRASE ? 0 : 1);
    writer.align(pending);
    drain();
  }

  @Override
  public void release() {}

  /**
   * Parses up to the next point where the dictionary may be cleared, and returns the bytes taken.
   * Such points are the code that fills the dictionary, and after it the first code that ends at or
   * past each checkpoint of the {@link UnixResetRule}.
   */
  private int parseSome(byte[] bytes, int from, int available) throws IOException {
    long untilFull = widths.capacity() - (CLEAR + 1) - codesSinceClear;
    long untilDue = rule.bytesUntilDue(parsed);
    int length = untilFull <= 0 && untilDue > 0 ? (int) Math.min(available, untilDue) : available;
    int maxCodes =
        (int) (untilFull > 0 ? Math.min(codes.length, untilFull) : untilDue > 0 ? codes.length : 1);
    int taken = dictionary.parse(bytes, from, from + length, codes, maxCodes) - from;
    int count = dictionary.codeCount();
    parsed += taken;
    emit(count);
    if (count == maxCodes && count >= untilFull && rule.clears(parsed, bitsWritten / 8)) {
      // Every widening falls on a group of eight codes, so only CLEAR needs padding.
      Arrays.fill(codes, 0, UnixCodeReader.GROUP, 0);
      codes[0] = CLEAR;
      emit(UnixCodeReader.GROUP - (int) (codesSinceClear % UnixCodeReader.GROUP));
      dictionary.reset();
      codesSinceClear = 0;
    }
    return taken;
  }

  /** CLEAR takes up an entry, so each code is as wide as the next one would be without it. */
  private void emit(int count) throws IOException {
    bitsWritten += writer.write(codes, count, widths, codesSinceClear + 1, pending);
    codesSinceClear += count;
  }

  private void drain() throws IOException {
    int size = pending.size();
    pending.clear();
    sink.write(pending.reserve(0), 0, size);
  }
}
