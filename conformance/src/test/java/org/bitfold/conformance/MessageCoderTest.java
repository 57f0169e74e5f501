package org.bitfold.conformance;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.bitfold.Bitfold;
import org.bitfold.CorruptDataException;
import org.bitfold.DictionaryMismatchException;
import org.bitfold.LimitExceededException;
import org.bitfold.MessageCoder;
import org.bitfold.NewerVersionException;
import org.bitfold.NotBitfoldException;
import org.bitfold.Settings;
import org.bitfold.SharedDictionary;
import org.bitfold.TruncatedException;
import org.bitfold.conformance.made.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MessageCoderTest {
  private static final SharedDictionary DICTIONARY =
      SharedDictionary.train(Messages.orders(new Random(1), 1000), 8192);
  private static final Settings SHARED = Settings.defaults().withDictionary(DICTIONARY);

  private final Random random = new Random(2);
  private final MessageCoder coder = MessageCoder.of(SHARED);
  private final MessageCoder plain = MessageCoder.of(Settings.defaults());
  private final byte[] order = Messages.orders(random, 1).get(0);

  @Test
  void aDictionaryShrinksOrdersToUnderASixth() throws IOException {
    List<byte[]> orders = Messages.orders(random, 500);
    long with = 0;
    long without = 0;
    for (byte[] message : orders) {
      with += coder.compress(message).length;
      without += plain.compress(message).length;
    }

    long original = Messages.join(orders).length;
    assertThat(with).isLessThan(original / 6);
    assertThat(without).isLessThan(original * 4 / 5);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 4, 31, 32, 4095, 4096, 131_071, 131_072, 131_073, 400_000})
  void everyLengthComesBackAndNoiseGrowsByFiveBytes(int length) throws IOException {
    byte[] noise = new byte[length];
    random.nextBytes(noise);
    byte[] text = Arrays.copyOf(Messages.join(Messages.orders(random, 1 + length / 100)), length);
    for (MessageCoder each : List.of(coder, plain, MessageCoder.of(SHARED.withVerify(true)))) {
      assertThat(each.compress(noise))
          .hasSize(length + 5)
          .hasSize(each.maxCompressedLength(length));
      for (byte[] message : List.of(noise, text, new byte[length])) {
        assertThat(each.decompressedLength(ByteBuffer.wrap(each.compress(message))))
            .isEqualTo(length);
        assertThat(Arrays.mismatch(each.decompress(each.compress(message)), message)).isEqualTo(-1);
      }
    }
  }

  @Test
  void buffersOfEveryKindGiveWhatArraysDoAndTouchNothingElse() throws IOException {
    for (byte[] message : Messages.ofEveryForm(random)) {
      byte[] packed = coder.compress(message);
      for (int kind = 0; kind < 6; kind++) {
        ByteBuffer source = buffer(kind % 3, message);
        ByteBuffer target = buffer(kind / 3, new byte[packed.length]);
        assertThat(coder.compress(source, target)).isEqualTo(packed.length);
        assertThat(source.remaining() + target.remaining()).isZero();
        assertThat(target.clear()).isEqualTo(buffer(0, packed).clear());

        source = buffer(kind % 3, packed);
        target = buffer(kind / 3, new byte[coder.decompressedLength(source)]);
        assertThat(coder.decompress(source, target)).isEqualTo(message.length);
        assertThat(source.remaining() + target.remaining()).isZero();
        assertThat(target.clear()).isEqualTo(buffer(0, message).clear());
      }
    }
  }

  @Test
  void aTargetThatIsTooSmallLeavesBothBuffersAsTheyWere() throws IOException {
    ByteBuffer message = ByteBuffer.wrap(order);
    ByteBuffer packed = ByteBuffer.wrap(coder.compress(order));
    ByteBuffer target = ByteBuffer.allocate(9);

    assertThatThrownBy(() -> coder.compress(message, target))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining(packed.remaining() + " bytes, and the target has room for 9");
    assertThatThrownBy(() -> coder.decompress(packed, target))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining(order.length + " bytes");
    assertThat(message.position() + packed.position()).isZero();
    assertThat(target).isEqualTo(ByteBuffer.allocate(9));
  }

  @Test
  void theBytesDependOnNeitherEarlierMessagesNorOtherThreads() throws Exception {
    List<byte[]> messages = new ArrayList<>(Messages.ofEveryForm(random));
    Messages.orders(random, 99)
        .forEach(each -> messages.add(Arrays.copyOf(each, random.nextInt(99))));
    List<byte[]> expected = new ArrayList<>();
    for (byte[] message : messages) {
      expected.add(MessageCoder.of(SHARED).compress(message));
    }
    Callable<Integer> differences =
        () -> {
          int count = 0;
          for (int i : random.ints(1500, 0, messages.size()).toArray()) {
            byte[] packed = coder.compress(messages.get(i));
            count += Arrays.equals(packed, expected.get(i)) ? 0 : 1;
            count += Arrays.equals(coder.decompress(packed), messages.get(i)) ? 0 : 1;
          }
          return count;
        };

    ExecutorService threads = Executors.newFixedThreadPool(12);
    try {
      for (Future<Integer> result : threads.invokeAll(Collections.nCopies(12, differences))) {
        assertThat(result.get()).isZero();
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void aCallAllocatesNextToNothingWhateverTheDictionaryAndBlockSize() throws IOException {
    SharedDictionary large = SharedDictionary.train(Messages.orders(random, 5000), 1 << 20);
    assertThat(large.toBytes().length).isGreaterThan(100_000);
    MessageCoder measured = MessageCoder.of(SHARED.withDictionary(large).withBlockSize(64 << 20));
    ByteBuffer message = buffer(1, order).mark();
    ByteBuffer packed = ByteBuffer.allocateDirect(1000);
    ByteBuffer back = ByteBuffer.allocate(1000);
    long before = 0;
    for (int call = -1; call < 1000; call++) {
      before = call == 0 ? allocated() : before;
      measured.compress(message.reset(), packed.clear());
      measured.decompress(packed.flip(), back.clear());
    }

    // This holds even in the interpreter, where every small object is really made.
    assertThat((allocated() - before) / 1000).isLessThan(1000);
  }

  @Test
  void aWrongOrMissingDictionaryIsNamed() throws IOException {
    SharedDictionary other = SharedDictionary.train(Messages.orders(random, 50), 2048);
    MessageCoder wrong = MessageCoder.of(SHARED.withDictionary(other));
    String needed = DICTIONARY.id().substring(0, 6);
    for (byte[] message : Messages.ofEveryForm(random)) {
      byte[] packed = coder.compress(message);

      assertThatThrownBy(() -> plain.decompress(packed))
          .isInstanceOfSatisfying(
              DictionaryMismatchException.class, e -> assertThat(e.needed()).isEqualTo(needed))
          .hasMessageStartingWith("missing dictionary");
      assertThatThrownBy(() -> wrong.decompress(packed))
          .isInstanceOf(DictionaryMismatchException.class)
          .hasMessageStartingWith("wrong dictionary")
          .hasMessageContainingAll(needed, other.id());
      assertThat(wrong.decompress(plain.compress(message))).isEqualTo(message);
    }
  }

  @Test
  void everyFlippedBitIsCalledDamageAndEveryCutIsRefused() throws IOException {
    for (MessageCoder each : List.of(coder, plain)) {
      byte[] packed = each.compress(order);
      for (int bit = 0; bit < 8 * packed.length; bit++) {
        byte[] damaged = packed.clone();
        damaged[bit / 8] ^= (byte) (1 << (bit % 8));
        assertThatThrownBy(() -> each.decompress(damaged)).isInstanceOf(CorruptDataException.class);
      }
      for (int length = 0; length < packed.length; length++) {
        byte[] cut = Arrays.copyOf(packed, length);
        assertThatThrownBy(() -> each.decompress(cut))
            .isInstanceOf(length < 5 ? TruncatedException.class : CorruptDataException.class);
      }
    }
  }

  @Test
  void theOutputLimitHoldsForCodedAndStoredMessages() throws IOException {
    for (byte[] message : List.of(order, new byte[] {1, -2, 3})) {
      byte[] packed = coder.compress(message);
      MessageCoder tight = MessageCoder.of(SHARED.withMaxOutput(message.length - 1));

      assertThat(MessageCoder.of(SHARED.withMaxOutput(message.length)).decompress(packed))
          .isEqualTo(message);
      assertThatThrownBy(() -> tight.decompress(packed))
          .isInstanceOf(LimitExceededException.class)
          .hasMessageEndingWith("raise it with Settings.withMaxOutput");
    }
  }

  @Test
  void aForgedLengthTakesNoMemory() {
    // The head states 2^30 coded bytes.
    byte[] forged = Messages.sealed(HexFormat.of().parseHex("8280808010" + "00".repeat(500)), 0);
    assertThatThrownBy(() -> plain.decompress(forged)).hasMessageContaining("the bits end");

    assertThatThrownBy(() -> plain.decompressedLength(ByteBuffer.wrap(forged)))
        .isInstanceOf(CorruptDataException.class);

    long before = allocated();
    assertThatThrownBy(() -> MessageCoder.of(SHARED).decompress(forged))
        .isInstanceOf(CorruptDataException.class);
    assertThat(allocated() - before).isLessThan(1 << 20);
  }

  @Test
  void whatIsNoMessageOfThisVersionIsNamed() {
    assertThatThrownBy(() -> plain.decompress(Bitfold.compress(order)))
        .isInstanceOf(NotBitfoldException.class)
        .hasMessageContaining("Bitfold.decompress");
    assertThatThrownBy(() -> plain.decompress(Messages.sealed(new byte[] {4, 0}, 0)))
        .isInstanceOf(NewerVersionException.class);
    assertThatThrownBy(() -> MessageCoder.of(Settings.defaults().withCodec("huffman")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("must be auto");
  }

  @Test
  void theExampleOfTheFormatHolds() throws IOException {
    assertThat(plain.decompress(HexFormat.of().parseHex("4aac022d0e9406525930be01b9977537")))
        .isEqualTo("to be or not to be".getBytes(US_ASCII));
  }

  /** Returns the bytes between guards, on the heap at an offset, direct, or read-only. */
  private static ByteBuffer buffer(int kind, byte[] bytes) {
    int capacity = bytes.length + 50;
    ByteBuffer buffer =
        kind == 1
            ? ByteBuffer.allocateDirect(capacity)
            : ByteBuffer.allocate(capacity + 7).position(7).slice();
    while (buffer.hasRemaining()) {
      buffer.put((byte) 0x55);
    }
    buffer.put(3, bytes).limit(3 + bytes.length).position(3);
    return kind == 2 ? buffer.asReadOnlyBuffer() : buffer;
  }

  private static long allocated() {
    return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
  }
}
