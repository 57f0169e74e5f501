package org.bitfold.conformance.twin.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.bitfold.BitfoldException;
import org.bitfold.MessageCoder;
import org.bitfold.Settings;
import org.bitfold.SharedDictionary;
import org.bitfold.conformance.made.Messages;
import org.bitfold.conformance.twin.Content;
import org.junit.jupiter.api.Test;

class MessageTwinTest {
  private static final SharedDictionary DICTIONARY =
      SharedDictionary.train(Messages.orders(new Random(1), 300), 4096);

  private final Random random = new Random(2);
  private final MessageTwin twin = new MessageTwin(DICTIONARY.toBytes());
  private final MessageCoder reader =
      MessageCoder.of(Settings.defaults().withDictionary(DICTIONARY));

  MessageTwinTest() throws NoSuchAlgorithmException {}

  @Test
  void theTwinRestoresEveryKindOfMessage() throws IOException {
    List<byte[]> messages = new ArrayList<>(Messages.ofEveryForm(random));
    messages.add(Messages.join(Messages.orders(random, 900)));
    for (Content kind : Content.values()) {
      messages.add(kind.generate(random, random.nextInt(3000)));
    }
    for (int level : new int[] {3, 9}) {
      Settings plain = Settings.defaults().withLevel(level);
      for (Settings settings : List.of(plain, plain.withDictionary(DICTIONARY))) {
        MessageCoder writer = MessageCoder.of(settings);
        for (byte[] message : messages) {
          assertThat(twin.decodeOrNull(writer.compress(message))).isEqualTo(message);
        }
      }
    }
  }

  @Test
  void twinAndProductAgreeOnDamageBehindARightCheck() throws IOException {
    int restored = 0;
    int refused = 0;
    for (MessageCoder writer : List.of(reader, MessageCoder.of(Settings.defaults()))) {
      for (byte[] message : Messages.ofEveryForm(random)) {
        byte[] packed = writer.compress(message);
        for (int round = 0; round < 60; round++) {
          byte[] body = Arrays.copyOf(packed, packed.length - Integer.BYTES);
          body[random.nextInt(body.length)] ^= (byte) (1 << random.nextInt(8));
          byte[] damaged = Messages.sealed(body, Messages.keyOf(packed));
          byte[] expected = twin.decodeOrNull(damaged);

          assertThat(decompressOrNull(damaged)).isEqualTo(expected);
          restored += expected == null ? 0 : 1;
          refused += expected == null ? 1 : 0;
        }
      }
    }

    assertThat(List.of(restored, refused)).as("both outcomes are common").allMatch(n -> n > 200);
  }

  private byte[] decompressOrNull(byte[] message) throws IOException {
    try {
      return reader.decompress(message);
    } catch (BitfoldException e) {
      return null;
    }
  }
}
