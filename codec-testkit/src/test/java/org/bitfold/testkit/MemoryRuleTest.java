package org.bitfold.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bitfold.testkit.BrokenCodecsTest.contract;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

/** The rule catches each way of understating memory, and binds only built-in codecs. */
class MemoryRuleTest {
  @Test
  void anEncoderThatUnderstatesItsMemory() {
    Codec codec =
        new BuiltInCodec() {
          @Override
          public Encoder encoder(Options options) {
            int copies = options.integer("size") == 9 ? 2 : 1;
            return (block, payload) ->
                copyThrough(new byte[copies * block.remaining()], block, payload);
          }
        };
    assertThatThrownBy(contract(codec)::newBuiltInCodersStayWithinTheirStatedMemory)
        .hasMessageContainingAll("stated memory", "The encoder allocates", "size=9");
  }

  @Test
  void aDecoderThatUnderstatesItsMemory() {
    Codec codec =
        new BuiltInCodec() {
          @Override
          public long decoderMemory(int blockSize) {
            return 19L * blockSize / 20;
          }
        };
    assertThatThrownBy(contract(codec)::newBuiltInCodersStayWithinTheirStatedMemory)
        .hasMessageContaining("The decoder allocates");
  }

  @Test
  void anEncoderThatGrowsFromBlockToBlock() throws IOException {
    Codec codec =
        new BuiltInCodec() {
          @Override
          public Encoder encoder(Options options) {
            List<byte[]> kept = new ArrayList<>();
            return (block, payload) -> {
              kept.add(new byte[block.remaining()]);
              copyThrough(kept.get(kept.size() - 1), block, payload);
            };
          }
        };
    contract(codec).newBuiltInCodersStayWithinTheirStatedMemory();
    assertThatThrownBy(contract(codec)::usedBuiltInCodersStayWithinTheirStatedMemory)
        .hasMessageContaining("The encoder still holds");
  }

  @Test
  void aDecoderWhoseBufferGrowsByHalf() throws IOException {
    Codec codec =
        new BuiltInCodec() {
          @Override
          public Decoder decoder() {
            Sink buffer = Sink.growing();
            return (payload, block) ->
                copyThrough(buffer.reserve(block.remaining()), payload, block);
          }
        };
    contract(codec).newBuiltInCodersStayWithinTheirStatedMemory();
    assertThatThrownBy(contract(codec)::usedBuiltInCodersStayWithinTheirStatedMemory)
        .hasMessageContaining("The decoder still holds");
  }

  @Test
  void aHintThatIsLeftOutOfTheStatement() {
    Codec codec =
        new BuiltInCodec() {
          @Override
          public Optional<BlockScanner> scanner(Options options) {
            return Optional.of(
                block -> {
                  int[] places = new int[block.remaining()];
                  return () -> places.length + " places";
                });
          }
        };
    assertThatThrownBy(contract(codec)::newBuiltInCodersStayWithinTheirStatedMemory)
        .hasMessageContaining("The encoder allocates");
    assertThatThrownBy(contract(codec)::usedBuiltInCodersStayWithinTheirStatedMemory)
        .hasMessageContaining("The encoder still holds");
  }

  @Test
  void aStatementThatFallsAsBlocksGrow() {
    Codec codec =
        new BuiltInCodec() {
          @Override
          public long decoderMemory(int blockSize) {
            int overflowing = 16 * blockSize;
            return overflowing;
          }
        };
    assertThatThrownBy(contract(codec)::newBuiltInCodersStayWithinTheirStatedMemory)
        .hasMessageContaining("decoderMemory falls");
  }

  @Test
  void aCodecWithADotInItsNameIsNotMeasured() {
    AtomicInteger encoders = new AtomicInteger();
    CodecContract thirdParty =
        contract(
            new CopyCodec() {
              @Override
              public Encoder encoder(Options options) {
                encoders.incrementAndGet();
                return super.encoder(options);
              }
            });
    assertThatThrownBy(thirdParty::newBuiltInCodersStayWithinTheirStatedMemory)
        .isInstanceOf(TestAbortedException.class);
    assertThatThrownBy(thirdParty::usedBuiltInCodersStayWithinTheirStatedMemory)
        .isInstanceOf(TestAbortedException.class);
    assertThat(encoders).hasValue(0);
  }

  @Test
  void aCodecInAnotherBuildIsNotMeasuredWhateverItsName() {
    CodecContract thirdParty =
        contract(
            new BuiltInCodec() {
              @Override
              public long decoderMemory(int blockSize) {
                return 0;
              }
            });
    assertThatThrownBy(thirdParty::newBuiltInCodersStayWithinTheirStatedMemory)
        .hasMessageContaining("The decoder allocates");
    String before = System.setProperty(MemoryRule.OWN_BUILD, "");
    try {
      assertThatThrownBy(thirdParty::newBuiltInCodersStayWithinTheirStatedMemory)
          .isInstanceOf(TestAbortedException.class)
          .hasMessageContaining("in Bitfold's own build");
    } finally {
      System.setProperty(MemoryRule.OWN_BUILD, before);
    }
  }

  /** Has a name without a dot, and takes just the one block of memory that is stated by default. */
  private static class BuiltInCodec extends CopyCodec {
    @Override
    public String name() {
      return "copy";
    }

    @Override
    public Decoder decoder() {
      return (payload, block) -> copyThrough(new byte[block.remaining()], payload, block);
    }

    static void copyThrough(byte[] buffer, Source from, Sink to) throws IOException {
      System.arraycopy(from.array(), from.position(), buffer, 0, from.remaining());
      to.write(buffer, 0, from.remaining());
    }
  }
}
