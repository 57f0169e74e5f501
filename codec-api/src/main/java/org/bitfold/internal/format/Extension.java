package org.bitfold.internal.format;

import java.io.IOException;
import org.bitfold.NewerVersionException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/** A record of a later version that this one may skip: its type is a lower-case letter. */
public record Extension(int type, Source content) implements Head {
  @Override
  public void writeTo(Sink fields) throws IOException {
    fields.write(content);
  }

  static Extension parse(int type, Source fields) throws IOException {
    if (type < 'a' || type > 'z') {
      throw new NewerVersionException("record type " + type);
    }
    return new Extension(type, fields.readSlice(fields.remaining()));
  }
}
