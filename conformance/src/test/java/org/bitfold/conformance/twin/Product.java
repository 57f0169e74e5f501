package org.bitfold.conformance.twin;

import java.io.IOException;
import java.util.Map;
import org.bitfold.Registry;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/** The product's codecs without the container, which stores a block that does not shrink. */
public final class Product {
  private static final int LEVEL = 6;

  private Product() {}

  public static Codec codec(String name) {
    return Registry.installed().get(name);
  }

  public static byte[] encode(String name, Map<String, String> options, Source block)
      throws IOException {
    Codec codec = codec(name);
    Sink payload = Sink.growing();
    codec.encoder(Options.of(codec, options, LEVEL)).encode(block, payload);
    return payload.toByteArray();
  }
}
