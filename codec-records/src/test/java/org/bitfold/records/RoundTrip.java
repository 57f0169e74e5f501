package org.bitfold.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/** Measures payloads, and checks that each gives its input back. */
final class RoundTrip {
  static final Codec COLUMNS = new ColumnsCodec();
  static final Codec RECORDS = new RecordsCodec();

  private RoundTrip() {}

  static Encoder encoder(Codec codec, int level) {
    return codec.encoder(Options.of(codec, Map.of(), level));
  }

  static int size(Codec codec, Encoder encoder, byte[] text) throws IOException {
    Sink payload = Sink.growing();
    encoder.encode(Source.of(text), payload);
    byte[] restored = new byte[text.length];
    codec.decoder().decode(payload.written(), Sink.into(restored, 0, restored.length));
    assertThat(Arrays.mismatch(restored, text)).isEqualTo(-1);
    return payload.size();
  }

  /** Returns the size with {@code columns} at the default level. */
  static int size(byte[] bytes) throws IOException {
    return size(COLUMNS, encoder(COLUMNS, 3), bytes);
  }

  static int size(String text) throws IOException {
    return size(text.getBytes(UTF_8));
  }

  static String joined(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
