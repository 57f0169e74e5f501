package org.bitfold.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bitfold.BitfoldException;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.SharedDictionary;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.conformance.made.MachineCode;
import org.bitfold.conformance.made.RecordFiles;
import org.bitfold.conformance.made.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Callers share the built-in coders. So nothing that a coder has seen, and nothing that lay in its
 * buffers, may show in a later result, even for a payload that is made to draw it out.
 */
class UsedCodersTest {
  private static final int DAMAGED_PAYLOADS = 40;

  static Stream<Arguments> codecs() {
    SharedDictionary dictionary =
        SharedDictionary.train(
            IntStream.range(0, 200).mapToObj(i -> Samples.log(new Random(i), 2)).toList(), 4096);
    Codec ofDictionary =
        Settings.defaults().withDictionary(dictionary).registry().get("dict-" + dictionary.id());
    return Stream.concat(Registry.installed().codecs().stream(), Stream.of(ofDictionary))
        .flatMap(
            codec -> IntStream.of(3, 9).mapToObj(level -> arguments(codec.name(), level, codec)));
  }

  /** The same seed gives the same content, and a greater scale more of it. */
  private static List<byte[]> contents(int seed, int scale) {
    Random random = new Random(seed);
    return List.of(
        RecordFiles.CSV.generate(random, 40 * scale),
        RecordFiles.LOG_WITH_JSON.generate(random, 12 * scale),
        Samples.photograph(random, 20 * scale),
        MachineCode.generate("x86", random, 900 * scale),
        Samples.floatWav(random, 200 * scale));
  }

  @ParameterizedTest(name = "{0} at level {1}")
  @MethodSource("codecs")
  void aUsedEncoderWritesWhatANewOneDoes(String name, int level, Codec codec) throws IOException {
    Options options = Options.of(codec, Map.of(), level);
    Encoder used = codec.encoder(options);
    for (byte[] secret : contents(1, 3)) {
      encode(used, secret, 0);
      for (byte[] content : contents(2, 1)) {
        assertThat(encode(used, content, -1)).isEqualTo(encode(codec.encoder(options), content, 0));
      }
    }
  }

  @ParameterizedTest(name = "{0} at level {1}")
  @MethodSource("codecs")
  void aUsedDecoderAcceptsNothingButWhatANewOneRestores(String name, int level, Codec codec)
      throws IOException {
    Encoder encoder = codec.encoder(Options.of(codec, Map.of(), level));
    Random random = new Random(level);
    Decoder used = codec.decoder();
    List<byte[]> secrets = contents(1, 2);
    List<byte[]> contents = contents(2, 1);
    for (int kind = 0; kind < contents.size(); kind++) {
      byte[] secret = secrets.get(kind);
      byte[] secretPayload = encode(encoder, secret, 0);
      byte[] payload = encode(encoder, contents.get(kind), 0);
      for (int round = 0; round < DAMAGED_PAYLOADS; round++) {
        if (round % 8 == 0) {
          assertThat(decode(used, secretPayload, secret.length, 0)).hasValue(secret);
        }
        byte[] damaged = payload.clone();
        // Sizes and counts, which decide what is read, lie near the start.
        damaged[random.nextInt(1 + random.nextInt(damaged.length))] +=
            (byte) (round % 2 == 0 ? random.nextInt(5) - 2 : random.nextInt());
        int length = contents.get(kind).length + (round % 5 == 0 ? random.nextInt(9) : 0);
        Optional<byte[]> accepted = decode(used, damaged, length, -1);
        if (accepted.isPresent()) {
          assertThat(decode(codec.decoder(), damaged, length, 0)).hasValue(accepted.get());
        }
      }
    }
  }

  private static byte[] encode(Encoder encoder, byte[] content, int litter) throws IOException {
    Sink payload = Sink.growing();
    Arrays.fill(payload.reserve(4 * content.length), (byte) litter);
    encoder.encode(Source.of(content), payload);
    return payload.toByteArray();
  }

  private static Optional<byte[]> decode(Decoder decoder, byte[] payload, int length, int litter)
      throws IOException {
    byte[] block = new byte[length];
    Arrays.fill(block, (byte) litter);
    Sink sink = Sink.into(block, 0, length);
    try {
      decoder.decode(Source.of(payload), sink);
      return Optional.of(block).filter(whole -> sink.remaining() == 0);
    } catch (BitfoldException refused) {
      return Optional.empty();
    }
  }
}
