package org.bitfold.conformance.fuzz;

import java.io.IOException;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.bitfold.BitfoldException;
import org.bitfold.LimitExceededException;
import org.bitfold.MessageCoder;
import org.bitfold.Settings;
import org.bitfold.SharedDictionary;
import org.bitfold.conformance.made.Messages;
import org.bitfold.conformance.twin.message.MessageTwin;

/** Messages against their twin and through a round trip, dictionaries' files, and training. */
public final class MessageFuzzer {
  private static final List<byte[]> SAMPLES = Messages.orders(new Random(1), 100);
  private static final SharedDictionary DICTIONARY = SharedDictionary.train(SAMPLES, 2048);
  private static final Settings PLAIN = Settings.defaults().withMaxOutput(1 << 18);
  private static final MessageCoder CODER = MessageCoder.of(PLAIN.withDictionary(DICTIONARY));
  private static final List<MessageCoder> WRITERS =
      List.of(
          CODER,
          MessageCoder.of(PLAIN),
          MessageCoder.of(PLAIN.withLevel(9)),
          MessageCoder.of(PLAIN.withLevel(9).withDictionary(DICTIONARY)));
  private static final MessageTwin TWIN = twin();

  private static final int READ = 0;
  private static final int ROUND_TRIP = 1;
  private static final int LOAD = 2;
  private static final int TRAIN = 3;
  private static final int TRAIN_ONE_IN = 8;

  private MessageFuzzer() {}

  /** The first byte says what to do with the rest. Checks are made right, to get behind them. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length < 2) {
      return;
    }
    byte[] rest = Arrays.copyOfRange(input, 1, input.length);
    switch (input[0] & 3) {
      case READ -> read(rest);
      case ROUND_TRIP -> roundTrip(WRITERS.get((input[0] >> 2) & 3), rest);
      case LOAD -> load(rest);
      default -> {
        // Training is far slower than the rest, and would take all the time.
        if (Arrays.hashCode(rest) % TRAIN_ONE_IN == 0) {
          train(rest, 1 + 16 * ((input[0] & 0xFF) >> 2));
        }
      }
    }
  }

  private static void read(byte[] body) throws IOException {
    int key = (body[0] & 1) == 0 ? 0 : Messages.keyOf(CODER.compress(new byte[0]));
    byte[] message = Messages.sealed(body, key);
    byte[] restored;
    try {
      restored = CODER.decompress(message);
    } catch (LimitExceededException tooLongToCompare) {
      return;
    } catch (BitfoldException typed) {
      restored = null;
    }
    if (!Arrays.equals(restored, TWIN.decodeOrNull(message))) {
      throw new AssertionError("the twin and the product disagree");
    }
  }

  private static void load(byte[] body) throws IOException {
    SharedDictionary loaded;
    try {
      loaded = SharedDictionary.fromBytes(Messages.sealed(body, 0));
    } catch (BitfoldException typed) {
      return;
    }
    MessageCoder coder = MessageCoder.of(PLAIN.withDictionary(loaded));
    roundTrip(coder, SAMPLES.get(0));
    roundTrip(coder, body);
  }

  private static void train(byte[] bytes, int sampleLength) throws IOException {
    List<byte[]> samples = new ArrayList<>();
    for (int at = 0; at < bytes.length; at += sampleLength) {
      samples.add(Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + sampleLength)));
    }
    SharedDictionary trained = SharedDictionary.train(samples, 1024);
    if (trained.toBytes().length > 1024) {
      throw new AssertionError("the dictionary is too large");
    }
    roundTrip(MessageCoder.of(PLAIN.withDictionary(trained)), bytes);
  }

  private static void roundTrip(MessageCoder coder, byte[] message) throws IOException {
    byte[] packed = coder.compress(message);
    if (packed.length > coder.maxCompressedLength(message.length)
        || !Arrays.equals(coder.decompress(packed), message)) {
      throw new AssertionError("the message grew too much, or did not come back");
    }
  }

  static List<byte[]> seeds() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (byte[] message : Messages.ofEveryForm(new Random(2))) {
      for (int writer = 0; writer < WRITERS.size(); writer++) {
        seeds.add(seed(READ, withoutCheck(WRITERS.get(writer).compress(message))));
        seeds.add(seed(ROUND_TRIP | (writer << 2), message));
      }
    }
    seeds.add(seed(LOAD, withoutCheck(DICTIONARY.toBytes())));
    seeds.add(seed(TRAIN | (10 << 2), Messages.join(SAMPLES.subList(0, 12))));
    return seeds;
  }

  private static byte[] seed(int action, byte[] bytes) {
    return Messages.join(List.of(new byte[] {(byte) action}, bytes));
  }

  private static byte[] withoutCheck(byte[] sealed) {
    return Arrays.copyOf(sealed, sealed.length - Integer.BYTES);
  }

  private static MessageTwin twin() {
    try {
      return new MessageTwin(DICTIONARY.toBytes());
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }
}
