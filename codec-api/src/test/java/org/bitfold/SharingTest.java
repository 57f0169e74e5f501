package org.bitfold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.TestData.doubled;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which coders outlive a call. A name without a dot makes a codec count as built in. */
class SharingTest {
  private static final byte[] BYTES = doubled(3000, 1);

  private static final class CountingCodec extends HalvingCodec {
    final AtomicInteger encoders = new AtomicInteger();
    final AtomicInteger decoders = new AtomicInteger();
    private final String name;

    CountingCodec(String name) {
      this.name = name;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public Encoder encoder(Options options) {
      encoders.incrementAndGet();
      return super.encoder(options);
    }

    @Override
    public Decoder decoder() {
      decoders.incrementAndGet();
      return super.decoder();
    }
  }

  @ParameterizedTest
  @CsvSource({"half, 1", "test.half, 5"})
  void callsShareTheCodersOfABuiltInCodecButNotOfAPlugin(String name, int coders)
      throws IOException {
    CountingCodec codec = new CountingCodec(name);
    Registry registry = Registry.of(codec);
    for (int call = 0; call < 5; call++) {
      Settings settings =
          Settings.defaults()
              .withRegistry(registry)
              .withCodec(name)
              .withBlockSize(1024)
              .withVerify(false);
      assertThat(Bitfold.decompress(Bitfold.compress(BYTES, settings), settings)).isEqualTo(BYTES);
    }
    assertThat(codec.encoders).hasValue(coders);
    assertThat(codec.decoders).hasValue(coders);
  }

  @Test
  void aChainWithAPluginSharesNoEncoder() throws IOException {
    CountingCodec builtIn = new CountingCodec("half");
    Settings settings =
        Settings.defaults()
            .withRegistry(Registry.of(builtIn, new HalvingCodec()))
            .withCodec("half+test.half");
    Bitfold.compress(BYTES, settings);
    Bitfold.compress(BYTES, settings);
    assertThat(builtIn.encoders).hasValue(2);
  }

  @Test
  void eachCallerGetsItsOwnVerification() throws IOException {
    CountingCodec codec = new CountingCodec("half");
    Settings settings = Settings.defaults().withRegistry(Registry.of(codec)).withCodec("half");
    Bitfold.compress(BYTES, settings);
    assertThat(codec.decoders).hasValue(0);
    Bitfold.compress(BYTES, settings.withVerify(true));
    assertThat(codec.decoders).hasValue(1);
  }
}
