package org.bitfold.internal.recovery;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.CodecFailureException;
import org.bitfold.CorruptDataException;
import org.bitfold.NotBitfoldException;
import org.bitfold.Settings;
import org.bitfold.codec.Sink;
import org.bitfold.internal.format.Limits;
import org.bitfold.internal.format.Trailer;
import org.bitfold.internal.pipeline.BlockDecoder;
import org.bitfold.internal.seek.PositionedInput;

/** Writes every intact block of a damaged file, with zeros where others are lost. */
public final class Salvager {
  /** A forged offset must not make a file that no tool can copy. */
  private static final long MAX_ZEROS = 64L << 30;

  private final PositionedInput input;
  private final WritableByteChannel out;
  private final Settings settings;
  private final BlockDecoder decoder;
  private final Sink payload = Sink.growing();
  private final Sink original = Sink.growing();
  private final List<Gap> gaps = new ArrayList<>();
  private long recovered;
  private long zeros;

  public Salvager(SeekableByteChannel damaged, WritableByteChannel out, Settings settings) {
    this.input = new PositionedInput(damaged);
    this.out = out;
    this.settings = settings;
    this.decoder = new BlockDecoder(settings.registry());
  }

  public long recovered() {
    return recovered;
  }

  public List<Gap> run() throws IOException {
    Survey survey = new Survey(input.at(0));
    if (survey.streams().isEmpty()) {
      throw new NotBitfoldException("nothing to recover: it holds no intact Bitfold record");
    }
    for (Remains stream : survey.streams()) {
      write(stream);
    }
    if (survey.endsInUnknown()) {
      loseUnknown();
    }
    return gaps;
  }

  private void write(Remains stream) throws IOException {
    if (stream.followsUnknown) {
      loseUnknown();
    }
    long offset = 0;
    int link = 0;
    for (Remains.Block block : stream.blocks.values()) {
      if (decode(block)) {
        if (block.offset() > offset) {
          lose(block.offset() - offset);
        } else if (block.link() != link) {
          loseUnknown();
        }
        if (original.size() > settings.maxOutput() - written()) {
          throw Limits.output(settings.maxOutput());
        }
        writeFully(ByteBuffer.wrap(original.written().array(), 0, original.size()));
        recovered += original.size();
        offset = block.end();
        link = block.nextLink();
      }
    }
    Trailer trailer = stream.trailer;
    long length = trailer != null ? trailer.originalLength() : stream.knownLength;
    if (length > offset) {
      lose(length - offset);
    }
    if (trailer == null || (length == offset && trailer.linked() && trailer.link() != link)) {
      loseUnknown();
    }
  }

  private boolean decode(Remains.Block block) throws IOException {
    try {
      decoder.decode(input.readBlock(block.position(), payload), payload.written(), original);
      return true;
    } catch (CorruptDataException | CodecFailureException lost) {
      return false;
    }
  }

  private void lose(long length) throws IOException {
    boolean fill = length <= MAX_ZEROS - zeros && length <= settings.maxOutput() - written();
    gaps.add(new Gap(written(), length, fill));
    if (!fill) {
      return;
    }
    zeros += length;
    long left = length;
    if (out instanceof SeekableByteChannel file) {
      // Only the last zero is written, which leaves a hole where the file system has them.
      file.position(file.position() + length - 1);
      left = 1;
    }
    for (byte[] blank = new byte[(int) Math.min(left, 1 << 16)]; left > 0; left -= blank.length) {
      writeFully(ByteBuffer.wrap(blank, 0, (int) Math.min(left, blank.length)));
    }
  }

  private void loseUnknown() {
    Gap gap = new Gap(written(), -1, false);
    if (gaps.isEmpty() || !gaps.get(gaps.size() - 1).equals(gap)) {
      gaps.add(gap);
    }
  }

  private long written() {
    return recovered + zeros;
  }

  private void writeFully(ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      out.write(bytes);
    }
  }
}
