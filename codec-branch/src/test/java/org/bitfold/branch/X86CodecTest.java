package org.bitfold.branch;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class X86CodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new X86Codec();
  }

  /** Many calls to five targets. */
  @Override
  protected List<byte[]> extraInputs() {
    ByteBuffer code = ByteBuffer.allocate(6000).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; code.hasRemaining(); i++) {
      code.put((byte) (0x50 + i % 7)).put((byte) 0xE8).putInt(64 * (i % 5) - code.position());
    }
    return List.of(code.array());
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of(
        "YWJyYWNhZGFicmEsIGFicmFjYWRhYnJhISB6enp6enp6enp6enp6enp6enp6"
            + "enp6enp6enp6enp6enp6enp6enp6IDAxMjM0NTY3ODkgYWJyYWNhZGFicmEu");
  }
}
