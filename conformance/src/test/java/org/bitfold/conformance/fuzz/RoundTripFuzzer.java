package org.bitfold.conformance.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.bitfold.Bitfold;
import org.bitfold.BitfoldOutputStream;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.codec.Codec;

/** Feeds a spec and a content to the writer. This reaches the spec parser and the recognisers. */
public final class RoundTripFuzzer {
  private RoundTripFuzzer() {}

  /** The input is a spec, a line feed, and the content. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    String[] parts = new String(input, ISO_8859_1).split("\n", 2);
    byte[] original = parts[parts.length - 1].getBytes(ISO_8859_1);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    OutputStream out;
    try {
      out =
          new BitfoldOutputStream(
              packed,
              Settings.defaults()
                  .withCodec(parts[0])
                  .withBlockSize(input.length % 2 == 0 ? 1024 : 8192)
                  .withLevel(1 + input.length % 9));
    } catch (IllegalArgumentException badSpec) {
      return;
    }
    out.write(original);
    out.close();
    if (!Arrays.equals(Bitfold.decompress(packed.toByteArray()), original)) {
      throw new AssertionError("the bytes differ");
    }
  }

  static List<byte[]> seeds(byte[] original) {
    return Stream.concat(
            Registry.installed().codecs().stream().map(Codec::name),
            Stream.of(
                "auto",
                "delta:stride=3+lzw:bits=9,reset=full",
                "predictive:effort=2,bits=32,width=3"))
        .map(spec -> (spec + "\n" + new String(original, ISO_8859_1)).getBytes(ISO_8859_1))
        .toList();
  }
}
