package org.bitfold.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/** Frames records: marker, type, size, head, checksum, payload, with the marker escaped. */
public final class RecordWriter {
  /** Short pieces are gathered up to this size. A longer piece goes straight to the sink. */
  private static final int MAX_PENDING = 1 << 16;

  private final OutputStream out;
  private final Sink fields = Sink.growing();
  private final Sink frame = Sink.growing();
  private final Sink pending = Sink.growing();
  private long position;
  private int matched;

  public RecordWriter(OutputStream out) {
    this.out = out;
  }

  /** Returns the number of bytes written so far. */
  public long position() {
    return position + pending.size();
  }

  public void write(Head head) throws IOException {
    write(head, Source.of(new byte[0]));
  }

  public void write(Head head, Source payload) throws IOException {
    fields.clear();
    head.writeTo(fields);
    frame.clear();
    frame.writeByte(head.type());
    frame.writeVarint(fields.size());
    frame.write(fields.written());
    frame.writeInt(Checksums.of(frame.written()));
    pending.writeInt(Marker.WORD);
    matched = 0;
    writeEscaped(frame.written());
    writeEscaped(payload);
    drain();
  }

  private void writeEscaped(Source source) throws IOException {
    byte[] bytes = source.array();
    int unwritten = source.position();
    int at = unwritten;
    while (at < source.limit()) {
      if (matched == 0) {
        at = Marker.skipClear(bytes, at, source.limit());
      }
      int next = bytes[at++] & 0xFF;
      if (matched == Marker.PREFIX_LENGTH && (next == Marker.LAST || next == Marker.ESCAPE)) {
        emit(bytes, unwritten, at - 1 - unwritten);
        pending.writeByte(Marker.ESCAPE);
        pending.writeByte(next == Marker.LAST ? 0 : 1);
        unwritten = at;
        matched = 0;
      } else {
        matched = Marker.advance(matched, next);
      }
    }
    emit(bytes, unwritten, at - unwritten);
  }

  /** Gathers small pieces, so that the sink needs no buffer of its own. */
  private void emit(byte[] bytes, int offset, int length) throws IOException {
    if (pending.size() + length <= MAX_PENDING) {
      pending.write(bytes, offset, length);
    } else {
      drain();
      out.write(bytes, offset, length);
      position += length;
    }
  }

  private void drain() throws IOException {
    if (pending.size() > 0) {
      out.write(pending.written().array(), 0, pending.size());
      position += pending.size();
      pending.clear();
    }
  }
}
