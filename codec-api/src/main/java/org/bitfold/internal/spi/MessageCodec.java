package org.bitfold.internal.spi;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.spec.Providers;

/**
 * The codec behind messages and shared dictionaries.
 *
 * <p>Its decoder fills a sink a part at a time and reserves nothing ahead, so the sink may be a
 * growing one, whose limit is a length that has yet to prove true.
 */
public interface MessageCodec extends Codec {
  /** Returns the codec without a dictionary, or throws {@link IllegalStateException}. */
  static MessageCodec installed() {
    final class Installed {
      static final List<MessageCodec> CODECS =
          Providers.load(
              MessageCodec.class, MessageCodec.class.getClassLoader(), new ArrayList<>());
    }
    if (Installed.CODECS.isEmpty()) {
      throw new IllegalStateException(
          "messages and dictionaries need org.bitfold:bitfold-bundle on the class path");
    }
    return Installed.CODECS.get(0);
  }

  /** Appends the body of a dictionary, of at most {@code maxSize} bytes. */
  void train(List<byte[]> samples, int maxSize, Sink body) throws IOException;

  /** Returns this codec with a dictionary, under the name that blocks will give for it. */
  Codec withDictionary(String name, Source body) throws CorruptDataException;
}
