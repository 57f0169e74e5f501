package org.bitfold.conformance.twin.branch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.bitfold.Bitfold;
import org.bitfold.Settings;
import org.bitfold.codec.Source;
import org.bitfold.conformance.made.MachineCode;
import org.bitfold.conformance.twin.PayloadTwins;
import org.bitfold.conformance.twin.Product;
import org.bitfold.conformance.twin.container.ContainerTwin;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds {@code x86} and {@code arm64} to docs/format/x86-arm64.md on content that they change. */
class BranchTwinTest {
  @ParameterizedTest
  @ValueSource(strings = {"x86", "arm64"})
  void twinRestoresChangedCodeAnywhereInAStream(String codec) throws IOException {
    byte[] code = MachineCode.generate(codec, new Random(1), 40_000);
    for (long offset : new long[] {0, 1 << 20, (1L << 31) - 8192, (1L << 32) - 8192, 1L << 40}) {
      byte[] payload = Product.encode(codec, Map.of(), Source.of(code).atStreamOffset(offset));

      assertThat(Arrays.copyOf(payload, code.length)).as("at %d", offset).isNotEqualTo(code);
      assertThat(PayloadTwins.decode(codec, payload, code.length))
          .as("at %d", offset)
          .isEqualTo(code);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"x86", "arm64"})
  void twinRestoresCodeWhoseInstructionsStraddleBlocks(String codec) throws IOException {
    byte[] code = MachineCode.generate(codec, new Random(2), 60_000);
    Settings blocks = Settings.defaults().withBlockSize(20_001);

    byte[] file = Bitfold.compress(code, blocks.withCodec(codec + "+lz77"));

    assertThat(file).hasSizeLessThan(Bitfold.compress(code, blocks.withCodec("lz77")).length);
    assertThat(ContainerTwin.decode(file)).isEqualTo(code);
  }
}
