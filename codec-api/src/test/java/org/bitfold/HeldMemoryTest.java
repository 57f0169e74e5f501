package org.bitfold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.TestData.assertNoWorkersRemain;
import static org.bitfold.TestData.doubled;
import static org.bitfold.TestData.random;
import static org.bitfold.TestData.smallBlocks;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Weighs the heap after a full collection, which the parent POM's flags make exact. */
class HeldMemoryTest {
  private static final int BLOCK = 1 << 18;
  private static final int TABLE = 1 << 20;
  private static final int BLOCKS = 40;
  private static final long LIMIT = 24 << 20;

  private final WeighingCodec codec = new WeighingCodec();
  private final Settings settings =
      smallBlocks()
          .withRegistry(Registry.of(codec))
          .withBlockSize(BLOCK)
          .withThreads(64)
          .withMemoryLimit(LIMIT);

  @Test
  void anOpenWriterHoldsLittleMoreThanItWasGiven() throws Exception {
    byte[] bytes = doubled(1000, 1);
    for (int pieces : new int[] {1, 300, 1100}) {
      long before = heapAtRest();
      List<OutputStream> writers = new ArrayList<>();
      for (int i = 0; i < 20; i++) {
        OutputStream out =
            new BitfoldOutputStream(
                OutputStream.nullOutputStream(), smallBlocks().withBlockSize(4 << 20));
        for (int piece = 0; piece < pieces; piece++) {
          out.write(bytes);
        }
        writers.add(out);
      }
      long each = (heapHolding(writers) - before) / writers.size();
      assertThat(each).isLessThan(1500L * pieces + 100_000);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"test.half", "test.half+test.half"})
  void aWriterUsesItsMemoryLimitAndNoMore(String chain) throws Exception {
    // The first block shrinks and is verified. The second grows, and is stored.
    List<byte[]> blocks = List.of(doubled(BLOCK, 1), random(BLOCK, 2));
    long before = heapAtRest();
    try (OutputStream out =
        new BitfoldOutputStream(OutputStream.nullOutputStream(), settings.withCodec(chain))) {
      for (int i = 0; i < BLOCKS; i++) {
        out.write(blocks.get(i % 2));
      }
    }
    assertThat(codec.peak.get() - before).isBetween(LIMIT / 8, LIMIT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"test.half", "test.half+test.half"})
  void aReaderUsesItsMemoryLimitAndNoMore(String chain) throws Exception {
    byte[] packed =
        Bitfold.compress(
            doubled(BLOCKS * BLOCK, 1), smallBlocks().withCodec(chain).withBlockSize(BLOCK));
    long before = heapAtRest();
    try (InputStream in = new BitfoldInputStream(new ByteArrayInputStream(packed), settings)) {
      assertThat(in.transferTo(OutputStream.nullOutputStream())).isEqualTo(BLOCKS * BLOCK);
    }
    assertThat(codec.peak.get() - before).isBetween(LIMIT / 8, LIMIT);
  }

  private static long heapAtRest() throws InterruptedException {
    assertNoWorkersRemain();
    return heapInUse();
  }

  private static long heapHolding(Object held) {
    try {
      return heapInUse();
    } finally {
      Reference.reachabilityFence(held);
    }
  }

  /** Asks for the use at the collection, since other threads allocate right after it. */
  private static long heapInUse() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  /** Holds just what it states. Weighing makes it slow, so that every thread has work at once. */
  private static final class WeighingCodec extends HalvingCodec {
    final AtomicLong peak = new AtomicLong();

    @Override
    public long encoderMemory(Options options, int blockSize) {
      return TABLE;
    }

    @Override
    public long decoderMemory(int blockSize) {
      return TABLE;
    }

    @Override
    public Encoder encoder(Options options) {
      byte[] table = new byte[TABLE];
      return (block, payload) -> {
        super.encoder(options).encode(block, payload);
        weighHolding(table);
      };
    }

    @Override
    public Decoder decoder() {
      byte[] table = new byte[TABLE];
      return (payload, block) -> {
        super.decoder().decode(payload, block);
        weighHolding(table);
      };
    }

    private synchronized void weighHolding(byte[] table) {
      peak.accumulateAndGet(heapHolding(table), Math::max);
    }
  }
}
