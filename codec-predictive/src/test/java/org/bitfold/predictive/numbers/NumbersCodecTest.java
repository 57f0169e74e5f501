package org.bitfold.predictive.numbers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class NumbersCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new NumbersCodec();
  }

  @Override
  protected List<byte[]> extraInputs() {
    Random random = new Random(1);
    long[] few = random.longs(20).toArray();
    return List.of(
        array("", (out, i) -> out.putInt(30 * i)),
        array("", (out, i) -> out.putLong(few[random.nextInt(20)]).putShort((short) (i / 3))),
        array(npy("|u1"), (out, i) -> out.put((byte) (i / 4 + random.nextInt(3)))),
        array(npy(">f4"), (out, i) -> out.putFloat((float) random.nextGaussian())),
        array(npy(">f8"), (out, i) -> out.putDouble(random.nextInt(9999) / 100.0)),
        array(npy(">i4"), (out, i) -> out.putInt(i % 41 == 0 ? random.nextInt() : 0)));
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of(
        "WuoCB8EqR/E8QAA4eDYJx/Z8ccACIgAAqc7MSnX2kerMrFRnGwAAAAAA47zu5/X+fH//kerMrFTnAA==");
  }

  private static String npy(String type) {
    String header = "{'descr': '" + type + "', 'shape': (99999999,)}";
    return "\223NUMPY\1\0" + (char) header.length() + "\0" + header;
  }

  private static byte[] array(String header, BiConsumer<ByteBuffer, Integer> record) {
    ByteBuffer out = ByteBuffer.allocate(header.length() + 4000).put(header.getBytes(ISO_8859_1));
    for (int i = 0; out.hasRemaining(); i++) {
      record.accept(out, i);
    }
    return out.array();
  }
}
