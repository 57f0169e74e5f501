package org.bitfold.huffman;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.IntFunction;
import org.bitfold.codec.Codec;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.entropy.CodeLengths;
import org.bitfold.internal.entropy.HuffmanLengths;
import org.bitfold.internal.entropy.PrefixCodec;
import org.bitfold.internal.entropy.TextbookCode;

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
  protected CodeLengths codeLengths(int alphabetSize) {
    return new HuffmanLengths(alphabetSize);
  }

  @Override
  protected String idea() {
    return "Each symbol starts as a tree of its own. The two lightest trees are merged until one is"
        + " left, and a symbol's code is its path from the root. So rare symbols get long codes.";
  }

  @Override
  protected TextbookCode textbook(long[] counts, IntFunction<String> label) {
    return new HuffmanLengths(counts.length).textbook(counts, label);
  }

  @Override
  protected List<Section> details(long[] counts) {
    return List.of(textbook(counts, Example::symbol).tree("Huffman tree", counts, Example::symbol));
  }
}
