package org.bitfold.internal.format;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/** The checksummed fields of one record. Only a block has a payload after them. */
public sealed interface Head permits StreamHead, BlockHead, IndexSegment, Trailer, Extension {
  /** The most bytes that a record's fields may take. */
  int MAX_SIZE = 8192;

  int type();

  void writeTo(Sink fields) throws IOException;

  static Head parse(int type, Source fields) throws IOException {
    Head head =
        switch (type) {
          case StreamHead.TYPE -> StreamHead.parse(fields);
          case BlockHead.TYPE -> BlockHead.parse(fields);
          case IndexSegment.TYPE -> IndexSegment.parse(fields);
          case Trailer.TYPE -> Trailer.parse(fields);
          default -> Extension.parse(type, fields);
        };
    if (fields.hasRemaining()) {
      throw new CorruptDataException(
          "a record has " + fields.remaining() + " bytes after its last field");
    }
    return head;
  }
}
