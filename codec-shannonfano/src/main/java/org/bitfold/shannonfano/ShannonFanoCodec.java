package org.bitfold.shannonfano;

import com.google.auto.service.AutoService;
import java.util.function.IntFunction;
import org.bitfold.codec.Codec;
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
  public int[] of(long[] counts, int maxLength) {
    return new ShannonFanoSplit(counts, maxLength).lengths();
  }

  @Override
  protected TextbookCode textbook(long[] counts, IntFunction<String> label) {
    return new ShannonFanoSplit(counts, NO_CAP).textbook(label);
  }
}
