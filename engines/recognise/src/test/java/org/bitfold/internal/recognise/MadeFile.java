package org.bitfold.internal.recognise;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bitfold.codec.Source;

/** Writes a file field by field, each at the offset that its format's specification gives. */
final class MadeFile {
  private final ByteBuffer bytes;

  MadeFile(int size) {
    bytes = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  MadeFile put(int at, byte[] content) {
    bytes.put(at, content);
    return this;
  }

  MadeFile text(int at, String text) {
    return put(at, text.getBytes(ISO_8859_1));
  }

  MadeFile u16(int at, int value) {
    bytes.putShort(at, (short) value);
    return this;
  }

  MadeFile u32(int at, int value) {
    bytes.putInt(at, value);
    return this;
  }

  byte[] toByteArray() {
    return bytes.array();
  }

  /** Returns every region that a recogniser reports, given the file in blocks. */
  static List<Region> regions(byte[] file, int blockSize) throws IOException {
    Recogniser recogniser = new Recogniser();
    Set<Region> found = new LinkedHashSet<>();
    for (int at = 0; at < file.length; at += blockSize) {
      Source block = Source.of(file, at, Math.min(blockSize, file.length - at));
      found.addAll(recogniser.scan(block.atStreamOffset(at)).regions());
    }
    return List.copyOf(found);
  }
}
