package org.bitfold;

import java.util.List;
import java.util.OptionalLong;
import org.bitfold.internal.recovery.Gap;

/** What {@link Bitfold#recover} saved, and what it could not. */
public final class Recovery {
  /** A stretch of the original that is lost. */
  public static final class Loss {
    private final Gap gap;

    private Loss(Gap gap) {
      this.gap = gap;
    }

    /** Returns where the lost bytes belong in the output. */
    public long offset() {
      return gap.offset();
    }

    /** Returns how many bytes are lost. Where that is unknown, it may also be none. */
    public OptionalLong length() {
      return gap.length() == Gap.UNKNOWN ? OptionalLong.empty() : OptionalLong.of(gap.length());
    }

    /** Returns whether the output has zeros in their place, so that later offsets hold. */
    public boolean zeroFilled() {
      return gap.zeroFilled();
    }

    /** Describes the loss in one line, with its cause if that is not plain damage. */
    @Override
    public String toString() {
      return gap.describe();
    }
  }

  private final long recoveredBytes;
  private final List<Loss> losses;

  Recovery(List<Gap> gaps, long recoveredBytes) {
    this.recoveredBytes = recoveredBytes;
    this.losses = gaps.stream().map(Loss::new).toList();
  }

  /** Returns the number of verified bytes written, zeros apart. */
  public long recoveredBytes() {
    return recoveredBytes;
  }

  /**
   * Returns the losses in order. With none, the output is the whole original, unless whole streams
   * were cut out of the file, or its last streams were overwritten with zeros.
   */
  public List<Loss> losses() {
    return losses;
  }
}
