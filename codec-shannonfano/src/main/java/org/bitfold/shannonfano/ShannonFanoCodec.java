package org.bitfold.shannonfano;

import com.google.auto.service.AutoService;
import java.util.function.IntFunction;
import org.bitfold.codec.Codec;
import org.bitfold.internal.entropy.CodeLengths;
import org.bitfold.internal.entropy.PrefixCodec;
import org.bitfold.internal.entropy.TextbookCode;

/** Prefix codes built from the top down, by {@link ShannonFanoSplit}. */
@AutoService(Codec.class)
public final class ShannonFanoCodec extends PrefixCodec {
  @Override
  public String name() {
    return "shannon-fano";
  }

  @Override
  public String description() {
    return "Prefix codes from splitting the symbols into halves of equal weight";
  }

  @Override
  protected CodeLengths codeLengths(int alphabetSize) {
    return new ShannonFanoSplit(alphabetSize);
  }

  @Override
  protected String idea() {
    return "The symbols are sorted by count, and split into two groups of nearly equal weight. One"
        + " group gets the bit 0 and the other the bit 1. Each group is then split in the same way.";
  }

  @Override
  protected TextbookCode textbook(long[] counts, IntFunction<String> label) {
    return new ShannonFanoSplit(counts.length).textbook(counts, NO_CAP, label);
  }
}
