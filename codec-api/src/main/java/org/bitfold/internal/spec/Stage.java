package org.bitfold.internal.spec;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.bitfold.Registry;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Hint;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Section;

/**
 * One codec of a chain, with its options. Its methods call the codec through {@link CodecCalls}, so
 * their errors name it.
 */
public record Stage(String name, Codec codec, Options options) {
  public static final int MAX_PER_CHAIN = 8;

  /**
   * Parses a spec such as {@code delta:stride=3+lzw:bits=12,reset=full}.
   *
   * @throws IllegalArgumentException if it is malformed, or names what is not installed
   * @throws UncheckedIOException if a codec fails to give its options
   */
  public static List<Stage> parse(String spec, Registry registry, int level) {
    String[] parts = spec.toLowerCase(Locale.ROOT).split("\\+", -1);
    if (parts.length > MAX_PER_CHAIN) {
      throw new IllegalArgumentException(
          "a chain has at most " + MAX_PER_CHAIN + " codecs, not " + parts.length);
    }
    List<Stage> chain = new ArrayList<>();
    for (String part : parts) {
      int colon = part.indexOf(':');
      String name = (colon < 0 ? part : part.substring(0, colon)).strip();
      if (name.isEmpty()) {
        throw new IllegalArgumentException("a codec's name is missing in '" + spec + "'");
      }
      Codec codec = registry.get(name);
      Map<String, String> given = colon < 0 ? Map.of() : parseOptions(part.substring(colon + 1));
      chain.add(new Stage(name, codec, options(codec, given, level)));
    }
    return chain;
  }

  public Encoder newEncoder() throws IOException {
    return CodecCalls.call(codec, "encoder()", () -> codec.encoder(options));
  }

  /** Runs an encoder from {@link #newEncoder}. */
  public void encode(Encoder encoder, Source block, Sink payload) throws IOException {
    int length = block.remaining();
    CodecCalls.encode(
        codec, () -> codec.encoderMemory(options, length), () -> encoder.encode(block, payload));
  }

  public long encoderMemory(int blockSize) throws IOException {
    return CodecCalls.call(codec, "encoderMemory()", () -> codec.encoderMemory(options, blockSize));
  }

  public Optional<BlockScanner> newScanner() throws IOException {
    return CodecCalls.call(codec, "scanner()", () -> codec.scanner(options));
  }

  /** Runs a scanner from {@link #newScanner}. */
  public Hint scan(BlockScanner scanner, Source block) throws IOException {
    return CodecCalls.call(codec, "scan()", () -> scanner.scan(block));
  }

  /**
   * Explains an example. The codec must be {@link Explainable}.
   *
   * @throws IllegalArgumentException if the codec says that the example does not suit it
   */
  public List<Section> explain(Example example) throws IOException {
    Explainable explainable = (Explainable) codec;
    List<Section> sections;
    try {
      sections = explainable.explain(example, options);
    } catch (IllegalArgumentException unsuitable) {
      Blame blame = Blame.of(codec);
      throw blame.isPlugin()
          ? new IllegalArgumentException(
              blame.sentence("cannot explain this example: " + unsuitable.getMessage()), unsuitable)
          : unsuitable;
    } catch (Throwable e) {
      throw CodecCalls.thrown(codec, "explain()", e);
    }
    return Sections.checked(codec, "explain()", sections);
  }

  private static Options options(Codec codec, Map<String, String> given, int level) {
    try {
      return Options.of(codec, given, level);
    } catch (Throwable e) {
      // The fault is the spec's, unless the codec fails even when it is only asked for its options.
      try {
        CodecCalls.options(codec);
        CodecCalls.name(codec);
      } catch (IOException failure) {
        throw new UncheckedIOException(failure.getMessage(), failure);
      }
      throw e;
    }
  }

  private static Map<String, String> parseOptions(String text) {
    Map<String, String> given = new LinkedHashMap<>();
    for (String pair : text.split(",", -1)) {
      int equals = pair.indexOf('=');
      if (equals < 0) {
        throw new IllegalArgumentException(
            "expected an option as name=value, found '" + pair.strip() + "'");
      }
      String name = pair.substring(0, equals).strip();
      if (given.put(name, pair.substring(equals + 1).strip()) != null) {
        throw new IllegalArgumentException("option '" + name + "' is given twice");
      }
    }
    return given;
  }
}
