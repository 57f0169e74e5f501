package org.bitfold.shannonfano;

import com.google.auto.service.AutoService;
import org.bitfold.codec.Codec;
import org.bitfold.internal.entropy.PrefixCodec;

/** Prefix codes with the lengths of {@link ShannonLengths}. */
@AutoService(Codec.class)
public final class ShannonCodec extends PrefixCodec {
  @Override
  public String name() {
    return "shannon";
  }

  @Override
  public String description() {
    return "Prefix codes of ceil(log2(1/p)) bits";
  }

  @Override
  public int[] of(long[] counts, int maxLength) {
    return ShannonLengths.of(counts, maxLength);
  }
}
