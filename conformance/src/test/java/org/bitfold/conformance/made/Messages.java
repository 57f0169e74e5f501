package org.bitfold.conformance.made;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.bitfold.codec.Words;

/** Made-up messages. */
public final class Messages {
  private static final String[] ITEMS = {"kettle", "lamp", "notebook", "umbrella", "garden hose"};

  private Messages() {}

  /** Returns orders in JSON, of about 170 bytes each. */
  public static List<byte[]> orders(Random random, int count) {
    return Stream.generate(() -> order(random)).limit(count).toList();
  }

  private static byte[] order(Random random) {
    return ("{\"order\":"
            + random.nextInt(1 << random.nextInt(20))
            + ",\"customer\":{\"session\":\""
            + HexFormat.of().toHexDigits(random.nextInt())
            + "\",\"returning\":"
            + random.nextBoolean()
            + "},\"item\":\""
            + ITEMS[random.nextInt(ITEMS.length)]
            + "\",\"status\":\"waiting for payment\",\"created\":"
            + (1_700_000_000L + random.nextInt(1_000_000))
            + ",\"currency\":\"EUR\"}")
        .getBytes(US_ASCII);
  }

  /** Returns messages that between them take every form, with or without a dictionary of orders. */
  public static List<byte[]> ofEveryForm(Random random) {
    List<byte[]> messages = new ArrayList<>(orders(random, 6));
    messages.add(new byte[0]);
    messages.add(join(orders(random, 12)));
    messages.add("Pack my box with five dozen liquor jugs, said the Quaker.".getBytes(US_ASCII));
    byte[] noise = symbols(random, 200, 256);
    messages.add(noise);
    messages.add(join(List.of(noise, Arrays.copyOf(noise, 40))));
    messages.add(symbols(random, 300, 20));
    messages.add(symbols(random, 1500, 3));
    messages.add(rows(random, 1500, 1));
    messages.add(rows(random, 900, 40));
    return messages;
  }

  public static byte[] join(List<byte[]> messages) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    messages.forEach(joined::writeBytes);
    return joined.toByteArray();
  }

  /** Returns bytes with their CRC32C, XOR a key, after them: how a message or dictionary ends. */
  public static byte[] sealed(byte[] body, int key) {
    CRC32C crc = new CRC32C();
    crc.update(body);
    byte[] sealed = Arrays.copyOf(body, body.length + Integer.BYTES);
    Words.putInt(sealed, body.length, (int) crc.getValue() ^ key);
    return sealed;
  }

  /** Returns the key that a whole message was sealed with. */
  public static int keyOf(byte[] message) {
    int end = message.length - Integer.BYTES;
    return Words.getInt(message, end) ^ Words.getInt(sealed(Arrays.copyOf(message, end), 0), end);
  }

  private static byte[] symbols(Random random, int length, int alphabet) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (random.nextInt(alphabet) - 128);
    }
    return bytes;
  }

  /** Returns rows that are each one of some patterns, after one byte that varies. */
  private static byte[] rows(Random random, int length, int patterns) {
    List<byte[]> kinds = Stream.generate(() -> symbols(random, 7, 6)).limit(patterns).toList();
    List<byte[]> rows = new ArrayList<>();
    for (int size = 0; size < length; size += 8) {
      rows.add(new byte[] {(byte) random.nextInt(60)});
      rows.add(kinds.get(random.nextInt(patterns)));
    }
    return join(rows);
  }
}
