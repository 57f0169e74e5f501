package org.bitfold.deflate;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/** Decodes a payload, which is one whole deflate stream. */
final class DeflateDecoder implements Decoder {
  private final BlockReader reader = new BlockReader();

  @Override
  public void decode(Source payload, Sink block) throws IOException {
    restart();
    decodePart(payload, block);
    if (!reader.hasEnded()) {
      throw new CorruptDataException("the payload ends before its last block does");
    }
    if (block.remaining() > 0) {
      throw new CorruptDataException("the payload gives " + block.remaining() + " bytes too few");
    }
  }

  void restart() {
    reader.in.clear();
    reader.out.taken = reader.out.position;
    reader.start();
  }

  /** Decodes the next part of a stream, which may end in the middle of a block. */
  void decodePart(Source part, Sink block) throws IOException {
    InputStream source = new ByteArrayInputStream(part.array(), part.position(), part.remaining());
    Window window = reader.out;
    do {
      window.makeRoom();
      reader.decode();
      block.write(window.bytes, window.taken, window.waiting());
      window.taken = window.position;
    } while (!reader.hasEnded() && (window.isFull() || reader.in.fill(source)));
  }
}
