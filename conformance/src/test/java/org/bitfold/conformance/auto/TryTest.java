package org.bitfold.conformance.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.bitfold.Bitfold;
import org.bitfold.CodecFailureException;
import org.bitfold.FileFormat;
import org.bitfold.MessageCoder;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Hint;
import org.bitfold.codec.Options;
import org.bitfold.codec.Source;
import org.bitfold.conformance.made.Pen;
import org.bitfold.conformance.made.Samples;
import org.bitfold.conformance.made.Tar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Chains that the user adds to {@code auto}. */
class TryTest {
  private static final int BLOCK = 64 << 10;

  private final Random random = new Random(1);

  /** Knows one block that looks like noise, and copies any other. */
  private static class KnownNoise implements Codec {
    static final byte[] NOISE = new byte[BLOCK];

    static {
      new Random(7).nextBytes(NOISE);
    }

    @Override
    public String name() {
      return "test.noise";
    }

    @Override
    public String description() {
      return "Knows one block";
    }

    @Override
    public Encoder encoder(Options options) {
      return (block, payload) -> {
        if (!Arrays.equals(block.array(), block.position(), block.limit(), NOISE, 0, BLOCK)) {
          payload.write(block);
        }
      };
    }

    @Override
    public Decoder decoder() {
      return (payload, block) -> block.write(payload.hasRemaining() ? payload : Source.of(NOISE));
    }
  }

  private record Seen(long offset, int length, boolean recognised) implements Hint {
    @Override
    public String description() {
      return "seen";
    }
  }

  private static Settings with(Codec codec) {
    return Settings.defaults().withRegistry(Registry.installed().with(codec)).withBlockSize(BLOCK);
  }

  private byte[] noiseBetweenProse() {
    byte[] prose = Arrays.copyOf(Samples.prose(random, 30_000), BLOCK);
    return new Pen().bytes(prose).bytes(KnownNoise.NOISE).bytes(prose).toByteArray();
  }

  private static List<String> codecs(byte[] packed) throws IOException {
    return Bitfold.list(new ByteArrayInputStream(packed)).codecs();
  }

  @Test
  void aChainIsKeptOnTheBlocksWhereItWins() throws IOException {
    byte[] content = noiseBetweenProse();
    Settings trying = with(new KnownNoise()).withTry("lzw").withTry("test.noise");
    byte[] packed = Bitfold.compress(content, trying);
    assertThat(codecs(packed)).hasSize(2).contains("test.noise");
    assertThat(Bitfold.decompress(packed, trying)).isEqualTo(content);
    assertThat(Bitfold.compress(content, trying.withThreads(3))).isEqualTo(packed);
  }

  @Test
  void neitherAnInstalledCodecNorALosingChainChangesAByte() throws IOException {
    byte[] content = noiseBetweenProse();
    byte[] usual = Bitfold.compress(content, Settings.defaults().withBlockSize(BLOCK));
    assertThat(Bitfold.compress(content, with(new KnownNoise()))).isEqualTo(usual);
    assertThat(Bitfold.compress(content, with(new KnownNoise()).withTry("shannon")))
        .isEqualTo(usual);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aScannerSeesEveryBlockInOrderAndItsCodecOnlyThoseThatItRecognises(int threads)
      throws IOException {
    Thread caller = Thread.currentThread();
    List<Seen> scanned = new ArrayList<>();
    List<Seen> encoded = Collections.synchronizedList(new ArrayList<>());
    Codec scanning =
        new KnownNoise() {
          @Override
          public Optional<BlockScanner> scanner(Options options) {
            return Optional.of(
                block -> {
                  assertThat(Thread.currentThread()).isSameAs(caller);
                  scanned.add(
                      new Seen(block.streamOffset(), block.remaining(), scanned.size() % 2 == 1));
                  return scanned.get(scanned.size() - 1);
                });
          }

          @Override
          public Encoder encoder(Options options) {
            return (block, payload) -> {
              assertThat(block.hint(Seen.class))
                  .contains(new Seen(block.streamOffset(), block.remaining(), true));
              encoded.add(block.hint(Seen.class).orElseThrow());
              payload.write(block);
            };
          }
        };
    Tar tar = new Tar();
    for (int i = 0; i < 12; i++) {
      tar.add("photo" + i, Samples.photograph(random, 400));
    }
    byte[] content = tar.toByteArray();
    byte[] packed =
        Bitfold.compress(
            content,
            with(scanning).withBlockSize(8 * BLOCK).withThreads(threads).withTry("test.noise"));

    assertThat(scanned)
        .hasSize((int) Bitfold.list(new ByteArrayInputStream(packed)).blocks())
        .hasSizeGreaterThan(11);
    long offset = 0;
    for (Seen block : scanned) {
      assertThat(block.offset()).isEqualTo(offset);
      offset += block.length();
    }
    assertThat(offset).isEqualTo(content.length);
    assertThat(encoded)
        .containsExactlyInAnyOrderElementsOf(scanned.stream().filter(Seen::recognised).toList());
  }

  @Test
  void aWinnerThatCannotReadItsPayloadIsCaught() {
    Codec lossy =
        new KnownNoise() {
          @Override
          public Encoder encoder(Options options) {
            return (block, payload) -> {};
          }
        };
    assertThatThrownBy(
            () -> Bitfold.compress(noiseBetweenProse(), with(lossy).withTry("test.noise")))
        .isInstanceOf(CodecFailureException.class)
        .hasMessageContainingAll("test.noise", "wrong bytes");
  }

  @Test
  void aLoserThatChangesItsInputIsCaught() {
    Codec vandal =
        new KnownNoise() {
          @Override
          public Encoder encoder(Options options) {
            return (block, payload) -> {
              block.array()[block.position()]++;
              payload.write(block);
            };
          }
        };
    assertThatThrownBy(
            () -> Bitfold.compress(noiseBetweenProse(), with(vandal).withTry("test.noise")))
        .isInstanceOf(CodecFailureException.class)
        .hasMessageContainingAll("test.noise", "changed its input");
  }

  @Test
  void aChainThatCouldNotBeTriedIsRefusedAtTheStart() {
    Settings trying = Settings.defaults().withTry("lzw");
    assertThatThrownBy(() -> Bitfold.compress(new byte[0], trying.withTry("hufman")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("did you mean 'huffman'");
    assertThatThrownBy(() -> Bitfold.compress(new byte[0], trying.withCodec("lz77")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("must be auto");
    assertThatThrownBy(() -> MessageCoder.of(trying)).isInstanceOf(IllegalArgumentException.class);
    List<FileFormat> formats = Registry.installed().formats();
    assertThat(formats.subList(1, formats.size()))
        .isNotEmpty()
        .allSatisfy(
            format ->
                assertThatThrownBy(
                        () ->
                            format.write(
                                InputStream.nullInputStream(),
                                OutputStream.nullOutputStream(),
                                trying))
                    .isInstanceOf(IllegalArgumentException.class));
  }
}
