package org.bitfold.internal.recovery;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.List;
import java.util.function.Consumer;
import org.bitfold.BitfoldException;
import org.bitfold.LimitExceededException;
import org.bitfold.NotBitfoldException;
import org.bitfold.Problem;
import org.bitfold.Settings;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.ForeignFormats;
import org.bitfold.internal.format.Padding;
import org.bitfold.internal.format.PlacedBlock;
import org.bitfold.internal.format.RecordReader;
import org.bitfold.internal.pipeline.BlockDecoder;
import org.bitfold.internal.seek.PositionedInput;

/** Writes every intact block of a damaged file, and accounts for all that lies between them. */
public final class Salvager {
  /** Even the slowest codec decodes this much in a moment. */
  private static final long LEAST_DECODING_LIMIT = 64 << 10;

  private final FailingFile file;
  private final RecordSurvey survey;
  private final RecoveredOutput output;
  private final BlockDecoder decoder;
  private final Consumer<String> notes;
  private final Sink payload = Sink.growing();
  private final Sink original = Sink.growing();

  public Salvager(SeekableByteChannel damaged, WritableByteChannel out, Settings settings)
      throws IOException {
    this.file = new FailingFile(damaged);
    this.survey = new RecordSurvey(file.recordsAt(0));
    this.output = new RecoveredOutput(out, settings.maxOutput());
    // The start of a block is kept only by decoding all of it, so decoding may go past the limit.
    long twice = 2 * Math.min(settings.maxOutput(), Long.MAX_VALUE / 2);
    this.decoder = new BlockDecoder(settings.withMaxOutput(Math.max(twice, LEAST_DECODING_LIMIT)));
    this.notes = settings.notes();
  }

  public long recovered() {
    return output.recovered();
  }

  private NotBitfoldException nothingToRecover() throws IOException {
    String other = ForeignFormats.nameOf(Source.of(file.start(ForeignFormats.LONGEST_MAGIC)));
    return other != null
        ? new NotBitfoldException(
            "only Bitfold files can be recovered, and this is "
                + other
                + "; decompressing it to standard output may save its start")
        : new NotBitfoldException("nothing to recover: it holds no intact Bitfold record");
  }

  public List<Gap> run() throws IOException {
    List<Remains> streams = List.copyOf(survey.streams());
    if (streams.isEmpty()) {
      throw file.errorWithin(0, Long.MAX_VALUE).orElse(nothingToRecover());
    }
    long accountedFor = 0;
    boolean unfinished = false;
    for (Remains stream : streams) {
      if (!stream.landmarks.isEmpty()) {
        if (unfinished) {
          output.loseUnknown(cause(accountedFor, stream.landmarks.get(0).position()));
        }
        write(stream, accountedFor);
        accountedFor = stream.last().recordEnd();
      }
      unfinished = stream.trailer == null;
    }
    if (unfinished || !endsWithATrailer()) {
      output.loseUnknown(cause(accountedFor, Long.MAX_VALUE));
    }
    return output.finish();
  }

  /** Returns whether nothing but padding follows the last trailer, and notes any padding. */
  private boolean endsWithATrailer() throws IOException {
    long end = survey.endOfLastTrailer();
    if (end == Remains.NO_BOUNDARY) {
      return false;
    }
    RecordReader rest = file.recordsAt(end);
    long zeros = rest.skipZeros();
    // A sector that cannot be read looks like zeros, and may have held anything.
    boolean whole =
        rest.atEnd()
            && Padding.allows(zeros, end + zeros)
            && file.errorWithin(end, end + zeros).isEmpty();
    if (whole && zeros > 0) {
      notes.accept(Padding.describe(zeros));
    }
    return whole;
  }

  private void write(Remains stream, long previousEnd) throws IOException {
    Joints joints = new Joints(stream);
    Landmark before = null;
    for (Landmark next : stream.landmarks) {
      Problem cause = cause(before == null ? previousEnd : before.recordEnd(), next.position());
      if (!(before == null ? joints.isSoundBefore(next) : joints.isSound(before, next))) {
        output.loseUnknown(cause);
      }
      output.lose(next.offset() - (before == null ? 0 : before.end()), cause);
      write(next);
      before = next;
    }
  }

  private void write(Landmark block) throws IOException {
    if (output.isFull() || (block.intact() && !decoder.hasRoomFor(block.length()))) {
      output.loseToLimit(block.length());
    } else if (!block.intact()) {
      output.lose(block.length(), cause(block.position(), block.recordEnd()));
    } else if (decode(block)) {
      output.save(original.written());
    }
  }

  /** Returns whether the block could be decoded. If not, it is reported as lost. */
  private boolean decode(Landmark block) throws IOException {
    try {
      PlacedBlock placed = PositionedInput.readBlock(file.recordsAt(block.position()), payload);
      decoder.decode(placed, payload.written(), original);
      return true;
    } catch (LimitExceededException heapIsTooSmall) {
      throw heapIsTooSmall;
    } catch (BitfoldException e) {
      Problem cause = cause(block.position(), block.recordEnd());
      output.lose(block.length(), cause.equals(Gap.DAMAGE) ? Problem.of(e) : cause);
      return false;
    }
  }

  /** Returns why this part of the file gave nothing. */
  private Problem cause(long from, long to) {
    return file.errorWithin(from, to)
        .map(error -> new Problem("the file cannot be read there (" + error.getMessage() + ")"))
        .orElseGet(() -> survey.newerRecordWithin(from, to).map(Problem::new).orElse(Gap.DAMAGE));
  }
}
