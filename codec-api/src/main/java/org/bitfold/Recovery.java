package org.bitfold;

import java.util.List;
import java.util.OptionalLong;
import org.bitfold.internal.recovery.Gap;

/**
 * What {@link Bitfold#recover} saved and what it could not. Instances are immutable and
 * thread-safe.
 */
public final class Recovery {
  /** A range of the original data that is lost. Instances are immutable and thread-safe. */
  public static final class Loss {
    private final Gap gap;

    private Loss(Gap gap) {
      this.gap = gap;
    }

    /** Returns where the lost bytes belong in the output. */
    public long offset() {
      return gap.offset();
    }

    /**
     * Returns the number of lost bytes, or an empty value if it is unknown. An unknown number may
     * be zero.
     */
    public OptionalLong length() {
      return gap.length() == Gap.UNKNOWN ? OptionalLong.empty() : OptionalLong.of(gap.length());
    }

    /**
     * Returns whether the output has zeros in place of the lost bytes, so that the bytes after them
     * are not shifted.
     */
    public boolean zeroFilled() {
      return gap.zeroFilled();
    }

    /** Returns the words of {@link #toString}, with any remedy apart. */
    public Problem problem() {
      return gap.describe();
    }

    /** Describes the loss in one line, with its cause if that is not plain damage. */
    @Override
    public String toString() {
      return problem().toString();
    }
  }

  private final long recoveredBytes;
  private final List<Loss> losses;

  Recovery(List<Gap> gaps, long recoveredBytes) {
    this.recoveredBytes = recoveredBytes;
    this.losses = gaps.stream().map(Loss::new).toList();
  }

  /**
   * Returns the number of verified bytes written. Zeros that replace lost bytes are not counted.
   */
  public long recoveredBytes() {
    return recoveredBytes;
  }

  /**
   * Returns the losses in order, as an unmodifiable list. If it is empty, the output is the whole
   * original, unless whole streams were cut out of the file or its last streams were overwritten
   * with zeros that end at a multiple of 512 bytes, as padding does.
   */
  public List<Loss> losses() {
    return losses;
  }
}
