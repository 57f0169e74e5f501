package org.bitfold.lz77.message;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.HuffmanLengths;

/** Makes a dictionary: it picks strings, parses samples with them, and fits codes to the tokens. */
final class Trainer {
  /** More samples than this hardly improve a dictionary, and these bound the time and memory. */
  private static final int MAX_SAMPLE_BYTES = 16 << 20;

  private static final int MAX_TRIAL_BYTES = 1 << 20;

  /** A decoder's tables then take 32 KiB, and stay in a processor's first cache. */
  private static final int MAX_MAIN_CODES = 10;

  private static final int MAX_PLACE_CODES = 6;
  private static final int MAX_CODE_LENGTH = 9;

  /** The most that two codes, the contexts' choice of them and the two counts can take. */
  private static final int MIN_ROOM_FOR_CODES = 704;

  private static final int MAX_ROOM_FOR_CODES = 2048;

  /** Between those limits, the codes get one byte in this many of the dictionary. */
  private static final int ROOM_FOR_CODES_DIVISOR = 32;

  /** A symbol is escaped if it is this many times rarer than the longest code is meant for. */
  private static final int RARITY = 8;

  private Trainer() {}

  /** Returns a dictionary whose body takes at most {@code maxSize} bytes. */
  static MessageDictionary train(List<byte[]> all, int maxSize) throws IOException {
    TrainingSamples samples = TrainingSamples.of(all, MAX_SAMPLE_BYTES);
    int forCodes =
        Math.max(
            MIN_ROOM_FOR_CODES, Math.min(maxSize / ROOM_FOR_CODES_DIVISOR, MAX_ROOM_FOR_CODES));
    // The codes must be fitted to bytes that are not in the strings, so half is kept for that.
    int forStrings = Math.min(maxSize - forCodes, samples.size() / 2);
    StringPicker picker = new StringPicker(samples);
    Source strings = Source.of(picker.pick(forStrings));
    int[][] counts =
        count(
            TrainingSamples.of(samples.without(picker.taken()), MAX_TRIAL_BYTES),
            new MessageDictionary(strings, FixedCodes.TEXT));
    for (int divisor = 1; ; divisor++) {
      Codes codes = fit(counts, MAX_MAIN_CODES / divisor, MAX_PLACE_CODES / divisor);
      MessageDictionary dictionary = new MessageDictionary(strings, codes);
      Sink body = Sink.growing();
      dictionary.write(body);
      if (body.size() <= maxSize) {
        return dictionary;
      }
    }
  }

  /** Returns how often each symbol comes in each context. */
  private static int[][] count(TrainingSamples trials, MessageDictionary dictionary) {
    int[][] counts = new int[Symbols.CONTEXTS][Symbols.COUNT];
    MessageParser parser = new MessageParser(dictionary, MessageEffort.of(1, dictionary));
    for (int sample = 0; sample < trials.count(); sample++) {
      int start = trials.start(sample);
      MessageTokens tokens = parser.parse(trials.bytes, start, trials.start(sample + 1) - start);
      for (int i = 0; i < tokens.count; i++) {
        counts[MessageTokens.context(tokens.array[i])][MessageTokens.symbol(tokens.array[i])]++;
      }
    }
    return counts;
  }

  private static Codes fit(int[][] counts, int maxMainCodes, int maxPlaceCodes) {
    byte[] codeOfContext = new byte[Symbols.CONTEXTS];
    List<int[]> lengths = new ArrayList<>();
    for (int first = 0; first < Symbols.CONTEXTS; first += Symbols.FOR_PLACE) {
      ContextGroups groups =
          new ContextGroups(
              Arrays.copyOfRange(counts, first, first + Symbols.FOR_PLACE),
              first == 0 ? maxMainCodes : maxPlaceCodes);
      for (int context = 0; context < Symbols.FOR_PLACE; context++) {
        codeOfContext[first + context] = (byte) (lengths.size() + groups.groupOf(context));
      }
      for (int[] sum : groups.sums()) {
        lengths.add(lengthsFor(sum));
      }
    }
    return new Codes(codeOfContext, lengths.toArray(int[][]::new));
  }

  /**
   * The escape stands for the symbols too rare to be worth the longest code, and for those never
   * seen. By Good and Turing's estimate, those will be about as many as were seen just once.
   */
  private static int[] lengthsFor(int[] counts) {
    int rare = Arrays.stream(counts).sum() / (RARITY << MAX_CODE_LENGTH);
    long[] weights = new long[Symbols.COUNT];
    weights[Symbols.ESCAPE] = 1;
    for (int symbol = 0; symbol < Symbols.ESCAPE; symbol++) {
      weights[counts[symbol] < rare ? Symbols.ESCAPE : symbol] += counts[symbol];
      weights[Symbols.ESCAPE] += counts[symbol] == 1 ? 1 : 0;
    }
    return new HuffmanLengths(Symbols.COUNT).of(weights, MAX_CODE_LENGTH);
  }
}
