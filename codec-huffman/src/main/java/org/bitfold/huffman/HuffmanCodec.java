package org.bitfold.huffman;

import com.google.auto.service.AutoService;
import org.bitfold.codec.Codec;
import org.bitfold.internal.entropy.HuffmanLengths;
import org.bitfold.internal.entropy.PrefixCodec;

/** Optimal prefix codes, built by {@link HuffmanLengths}. */
@AutoService(Codec.class)
public final class HuffmanCodec extends PrefixCodec {
  @Override
  public String name() {
    return "huffman";
  }

  @Override
  public String description() {
    return "Optimal prefix codes, with new tables where the statistics shift";
  }

  @Override
  public int[] of(long[] counts, int maxLength) {
    return HuffmanLengths.of(counts, maxLength);
  }
}
