package org.bitfold.shannonfano;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.bitfold.codec.Codec;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.entropy.CodeLengths;
import org.bitfold.internal.entropy.PrefixCodec;
import org.bitfold.internal.entropy.SymbolOrder;
import org.bitfold.internal.entropy.TextbookCode;
import org.bitfold.internal.explain.Show;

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
  protected CodeLengths codeLengths(int alphabetSize) {
    return new ShannonLengths(alphabetSize);
  }

  /** A code is the first binary digits of the probability of all more frequent symbols. */
  @Override
  protected String idea() {
    return "A symbol of probability p gets log2(1/p) bits, rounded up. They are the first binary"
        + " digits of the total probability of the symbols that are sorted before it.";
  }

  @Override
  protected TextbookCode textbook(long[] counts, IntFunction<String> label) {
    int[] lengths = codeLengths(counts.length).of(counts, NO_CAP);
    long total = Arrays.stream(counts).sum();
    List<String> codes = new ArrayList<>(Collections.nCopies(counts.length, ""));
    List<List<String>> steps = new ArrayList<>();
    long before = 0;
    for (int symbol : SymbolOrder.descending(counts)) {
      StringBuilder digits = new StringBuilder();
      for (long rest = 2 * before; digits.length() < lengths[symbol]; rest = 2 * (rest % total)) {
        digits.append(rest / total);
      }
      codes.set(symbol, digits.toString());
      steps.add(
          Show.row(label.apply(symbol), before + "/" + total, lengths[symbol], "0." + digits));
      before += counts[symbol];
    }
    return new TextbookCode(
        codes,
        new Section.Table(
            "Cumulative probabilities",
            List.of("symbol", "probability before", "digits", "in binary"),
            steps));
  }
}
