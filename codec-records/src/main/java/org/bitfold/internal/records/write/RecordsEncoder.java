package org.bitfold.internal.records.write;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.recognise.Content.Syntax;
import org.bitfold.internal.recognise.Findings;
import org.bitfold.internal.recognise.Region;
import org.bitfold.internal.recognise.RowLook;
import org.bitfold.internal.records.format.Dialect;
import org.bitfold.internal.records.format.Tag;
import org.bitfold.internal.records.format.Utf16;
import org.bitfold.internal.records.split.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Writes a block as frames of columns. Once it finds no more records, the rest is one text frame.
 */
public final class RecordsEncoder implements Encoder {
  private final Search search;
  private final Report report;
  private final Dialect dialect;
  private final TextCoder textEncoder;
  private final Framing framing;
  private final boolean writesGuide;
  private @Nullable FrameWriter frames;
  private byte[] narrowed = {};

  /** If {@code plainText}, all text is left as it is, for the next codec of a chain. */
  public RecordsEncoder(Dialect dialect, Search search, boolean plainText) {
    this(dialect, search, new Report(), plainText);
  }

  RecordsEncoder(Dialect dialect, Search search, Report report, boolean plainText) {
    this.search = search;
    this.report = report;
    this.dialect = dialect;
    textEncoder = new TextCoder(search.text(), plainText);
    // A search cannot reach a payload that a further codec has coded.
    writesGuide = dialect == Dialect.COLUMNS && !plainText;
    framing =
        dialect == Dialect.COLUMNS
            ? new ColumnsFraming(textEncoder)
            : new RecordsFraming(textEncoder);
  }

  /** Returns the most bytes that an encoder holds. */
  public static long memory(Search search, int blockSize) {
    return FrameWriter.memory(blockSize, search)
        + TextCoder.memory(search.text(), blockSize)
        + Utf16.maxNarrowed(blockSize);
  }

  @Override
  public void encode(Source block, Sink payload) throws IOException {
    Optional<ByteOrder> order = RowLook.utf16(block);
    int encoding =
        order.isEmpty()
            ? Utf16.NONE
            : order.get() == ByteOrder.LITTLE_ENDIAN ? Utf16.LITTLE_ENDIAN : Utf16.BIG_ENDIAN;
    int narrowLength = encoding == Utf16.NONE ? -1 : narrow(block, encoding);
    if (narrowLength <= 0) {
      payload.writeByte(Utf16.NONE);
      int start = payload.position();
      GuideWriter guide =
          writeFrames(
              Source.of(block.array(), block.position(), block.remaining())
                  .atStreamOffset(block.streamOffset()),
              hinted(block),
              payload);
      if (writesGuide) {
        guide.write(payload, payload.position() - start);
      }
      return;
    }
    payload.writeByte(encoding);
    payload.writeVarint(narrowLength);
    writeFrames(Source.of(narrowed, 0, narrowLength), Optional.empty(), payload);
    if (block.remaining() % 2 == 1) {
      payload.writeByte(block.array()[block.limit() - 1]);
    }
  }

  private int narrow(Source block, int encoding) {
    if (narrowed.length < Utf16.maxNarrowed(block.remaining())) {
      // Drop the old array first, so that the JVM need not hold both.
      narrowed = new byte[0];
      narrowed = new byte[Utf16.maxNarrowed(block.remaining())];
    }
    return Utf16.narrow(block, encoding, narrowed);
  }

  private GuideWriter writeFrames(Source text, Optional<Rows> known, Sink payload)
      throws IOException {
    GuideWriter guide = new GuideWriter(text);
    // The header states the decoder's memory needs, so that it can allocate once. Each frame raises
    // these two numbers as far as it must.
    int needsAt = payload.position();
    payload.writeInt(0);
    payload.writeInt(0);
    Optional<Rows> look = known.isPresent() ? writable(known) : look(text);
    textEncoder.suit(look.isPresent() ? look.get().syntax() : Syntax.LINES, 0, 0);
    if (look.isPresent()) {
      if (frames == null || frames.longest() < text.remaining()) {
        // Drop the old writer first, so that the JVM need not hold both.
        frames = null;
        frames = new FrameWriter(text.remaining(), dialect, search, report);
      }
      try {
        writeColumnFrames(frames, look.get(), text, payload, needsAt, guide);
      } finally {
        frames.finishText();
      }
    }
    if (text.hasRemaining()) {
      guide.addUnguided(text.remaining());
      framing.writeText(text, payload);
    }
    return guide;
  }

  private void writeColumnFrames(
      FrameWriter writer, Rows first, Source text, Sink payload, int needsAt, GuideWriter guide)
      throws IOException {
    writer.startText(text);
    Trial trial = new Trial(writer, framing);
    Rows look = first;
    Reading reading = trial.choose(text, look);
    while (text.hasRemaining()) {
      CodedFrame frame = writer.write(text, reading);
      if (frame == null) {
        // What suited a sample may find no pattern in the whole. The usual reading comes last.
        Reading last = Reading.of(look).with(Reading.Wordy.WHOLE);
        if (!writer.isUndecided() && reading.with(Reading.Wordy.WHOLE).equals(last)) {
          return;
        }
        reading = writer.isUndecided() ? trial.decide(text, reading) : last;
        continue;
      }
      int length = frame.length();
      textEncoder.suit(look.syntax(), frame.pool().remaining(), length);
      report.finishFrame(length, framing.writeColumns(frame, payload));
      raise(payload.reserve(0), needsAt, frame.cells());
      raise(payload.reserve(0), needsAt + Integer.BYTES, frame.textBytes());
      // Binary numbers can spell any few bytes, so in a database hardly a string can be ruled out.
      if (look.syntax() == Syntax.SQLITE) {
        guide.addUnguided(length);
      } else {
        guide.addColumns(frame);
      }
      text.skip(length);
      Rows next = text.hasRemaining() ? look(text).orElse(look) : look;
      reading = next.equals(look) ? reading : trial.choose(text, next);
      look = next;
    }
  }

  /** Returns what the hint says of the block, if it has looked at just these bytes. */
  private static Optional<Rows> hinted(Source block) {
    List<Region> regions = block.hint(Findings.class).map(Findings::regions).orElse(List.of());
    return regions.size() == 1
            && regions.get(0).start() == block.streamOffset()
            && regions.get(0).length() == block.remaining()
            && regions.get(0).content() instanceof Rows rows
        ? Optional.of(rows)
        : Optional.empty();
  }

  private Optional<Rows> look(Source text) {
    return writable(RowLook.find(text));
  }

  private Optional<Rows> writable(Optional<Rows> look) {
    boolean binary = look.isPresent() && look.get().syntax() == Syntax.SQLITE;
    return binary && !dialect.has(Tag.BINARY) ? Optional.empty() : look;
  }

  private static void raise(byte[] header, int at, long need) {
    Words.putInt(header, at, (int) Math.max(Words.getInt(header, at), need));
  }
}
