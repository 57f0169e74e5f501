package org.bitfold.bundle.cut;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.bitfold.bundle.choose.Kind;
import org.bitfold.bundle.choose.Strategies;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content;
import org.bitfold.internal.recognise.Slices;
import org.bitfold.internal.spi.Sampler;

/** Judges from samples whether content of one kind gains from a block of its own. */
final class CutJudge {
  /** The bytes from the middle of a group on which chains are compared. */
  private static final int SAMPLE = 32 << 10;

  /**
   * Content that was only guessed to be of its kind must shrink to this share of LZ77's size on a
   * sample. The margin allows for distant matches, which a sample cannot show.
   */
  private static final double CONVINCING = 0.85;

  /** After a sample has refuted a guess, the next in that file must be this many times as long. */
  private static final int DOUBT = 4;

  /**
   * From this length on, a sample says little about what a specialist gains, and a cut costs
   * little.
   */
  private static final int LONG_GROUP = 512 << 10;

  /**
   * Cuts may always lose this share of the output, since they spare a search of compressed files.
   */
  private static final double NEGLIGIBLE = 0.003;

  /** A specialist seldom saves less than this share of the size that LZ77 reaches. */
  private static final double LEAST_GAIN = 0.1;

  private final Source bytes;
  private final Strategies strategies;
  private final Sampler sampler;
  private final boolean hasCode;
  private String doubtedFile = "";
  private long shortestGuess;

  CutJudge(Source bytes, boolean hasCode, Strategies strategies, Sampler sampler) {
    this.bytes = bytes;
    this.strategies = strategies;
    this.sampler = sampler;
    this.hasCode = hasCode;
  }

  /** Returns whether a group that fills the batch should go to its specialist. */
  boolean suitsItsKind(Piece group) throws IOException {
    // The baseline guards the size, so only the time of a wrong guess is at stake.
    if (group.length() <= 2 * SAMPLE || !group.content().isGuess()) {
      return true;
    }
    return group.content() instanceof Content.Records
        ? !isNoArray(group)
        : ratio(group, Strategies.QUICK) < CONVINCING;
  }

  /** Returns whether a group is better cut out than left among other bytes. */
  boolean gainsAlone(Piece group) throws IOException {
    if (!group.content().isGuess()) {
      // The strong general codecs often beat a specialist, as on the tables in source code.
      return !strategies.isStrong()
          || group.length() >= LONG_GROUP
          || ratio(group, strategies.rival()) <= 1;
    }
    // Records of varying length look like an array here and there, and samples take time.
    String file = group.regions().get(0).member();
    if (file.equals(doubtedFile) && group.covered() < shortestGuess) {
      return false;
    }
    boolean confirmed = !isNoArray(group) && ratio(group, strategies.rival()) < CONVINCING;
    if (!confirmed) {
      doubtedFile = file;
      shortestGuess = DOUBT * group.covered();
    }
    return confirmed;
  }

  /**
   * Weighs what the specialists gain against the matches that the cuts lose. Copies of one picture,
   * or versions of one jar, do better in one block. The pieces must cover the batch.
   */
  boolean cutsPay(List<Piece> pieces) throws IOException {
    Overlap overlap = new Overlap(bytes, pieces.stream().mapToLong(Piece::start).toArray());
    double loss = -NEGLIGIBLE * overlap.fresh();
    double sureGain = 0;
    for (int i = 0; i < pieces.size(); i++) {
      loss += overlap.borrowed(i);
      sureGain += specialist(pieces.get(i)).isPresent() ? LEAST_GAIN * overlap.fresh(i) : 0;
    }
    double sampledGain = 0;
    for (int i = 0; i < pieces.size() && loss > Math.max(sureGain, sampledGain); i++) {
      Piece piece = pieces.get(i);
      double margin = piece.kind() == Kind.NUMBERS ? CONVINCING : 1;
      double saving = Math.max(0, margin - ratio(piece, strategies.rival()));
      sampledGain += saving * (overlap.fresh(i) + overlap.borrowed(i));
    }
    return loss <= Math.max(sureGain, sampledGain);
  }

  /**
   * Rules out most false arrays by {@link ByteColumns}, without coding them. The test is stricter
   * next to machine code: programs are full of true arrays on which LZ77 still does better.
   */
  private boolean isNoArray(Piece group) throws IOException {
    if (!(group.content() instanceof Content.Records array)) {
      return false;
    }
    Source sample = sample(group);
    ByteColumns columns = ByteColumns.of(sample, array.stride());
    return (hasCode || columns.areAlike())
        && columns.apart() / sampler.sizeOf(Strategies.QUICK, sample)
            > (hasCode ? CONVINCING : 1 / CONVINCING);
  }

  /** Returns the specialist's size over a rival's on a sample, or 1 if there is none. */
  private double ratio(Piece group, String rival) throws IOException {
    Optional<String> specialist = specialist(group);
    if (specialist.isEmpty()) {
      return 1;
    }
    Source sample = sample(group);
    // Programs hold so many arrays that coding a sample of each would take a tenth of the time.
    double size =
        hasCode && !strategies.isStrong() && group.content() instanceof Content.Records array
            ? ByteColumns.of(sample, array.stride()).apart()
            : sampler.sizeOf(specialist.get(), sample);
    return size / sampler.sizeOf(rival, sample);
  }

  private Optional<String> specialist(Piece piece) {
    return strategies.of(piece.kind()).specialist();
  }

  private Source sample(Piece group) {
    long from = Math.max(group.start(), (group.start() + group.end() - SAMPLE) / 2);
    return Slices.between(bytes, from, Math.min(group.end(), from + SAMPLE)).withHint(group.hint());
  }
}
