package org.bitfold.internal.records.write;

import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.records.format.FrameKind;

/** The frames of {@code columns}: a size, a directory, the pool in pieces, and the parts. */
record ColumnsFraming(Encoder textEncoder) implements Framing {
  @Override
  public void writeText(Source text, Sink payload) throws IOException {
    payload.writeByte(FrameKind.TEXT);
    SizedField content = new SizedField(payload);
    payload.writeVarint(text.remaining());
    textEncoder.encode(text, payload);
    content.end();
  }

  @Override
  public int writeColumns(CodedFrame frame, Sink payload) throws IOException {
    List<Parts.Part> parts = Parts.of(frame.extents());
    payload.writeByte(FrameKind.COLUMNS);
    SizedField content = new SizedField(payload);
    payload.writeVarint(frame.length());
    SizedField directory = new SizedField(payload);
    Parts.writeDirectory(parts, payload);
    directory.end();
    int poolAt = payload.position();
    writePool(frame.pool(), parts, payload);
    int poolSize = payload.position() - poolAt;
    payload.write(frame.lists());
    content.end();
    return poolSize;
  }

  private void writePool(Source pool, List<Parts.Part> parts, Sink payload) throws IOException {
    List<Source> pieces = Pieces.of(pool, parts);
    payload.writeVarint(pieces.size());
    for (Source piece : pieces) {
      payload.writeVarint(piece.remaining());
      SizedField coded = new SizedField(payload);
      textEncoder.encode(piece, payload);
      coded.end();
    }
  }
}
