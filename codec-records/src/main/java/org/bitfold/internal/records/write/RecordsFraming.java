package org.bitfold.internal.records.write;

import java.io.IOException;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.records.format.FrameKind;

/** The frames of {@code records}, which state no sizes and compress their pool as a whole. */
record RecordsFraming(Encoder textEncoder) implements Framing {
  @Override
  public void writeText(Source text, Sink payload) throws IOException {
    payload.writeByte(FrameKind.TEXT);
    payload.writeVarint(text.remaining());
    textEncoder.encode(text, payload);
  }

  @Override
  public int writeColumns(CodedFrame frame, Sink payload) throws IOException {
    payload.writeByte(FrameKind.COLUMNS);
    payload.writeVarint(frame.length());
    payload.writeVarint(frame.pool().remaining());
    int poolAt = payload.position();
    textEncoder.encode(frame.pool(), payload);
    int poolSize = payload.position() - poolAt;
    payload.write(frame.lists());
    return poolSize;
  }
}
