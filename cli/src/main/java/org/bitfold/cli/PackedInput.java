package org.bitfold.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.input.ProxyInputStream;
import org.bitfold.BitfoldInputStream;
import org.bitfold.Settings;
import org.bitfold.internal.format.Limits;
import org.bitfold.internal.spec.Providers;
import org.bitfold.internal.spi.StreamFormat;

/** Compressed data, in whichever format its first bytes say. */
record PackedInput(InputStream original, Optional<StreamFormat> foreign) implements Closeable {
  private static final int MAGIC_LENGTH = 2;

  static List<StreamFormat> foreignFormats() {
    return Providers.load(
        StreamFormat.class, StreamFormat.class.getClassLoader(), new ArrayList<>());
  }

  static PackedInput open(InputStream packed, Settings settings) throws IOException {
    PushbackInputStream in = new PushbackInputStream(packed, MAGIC_LENGTH);
    byte[] magic = in.readNBytes(MAGIC_LENGTH);
    in.unread(magic);
    Optional<StreamFormat> foreign = formatOf(magic);
    return new PackedInput(
        foreign.isPresent()
            ? limited(foreign.get().read(in), settings.maxOutput())
            : new BitfoldInputStream(in, settings),
        foreign);
  }

  static Optional<StreamFormat> formatOf(byte[] start) {
    return foreignFormats().stream()
        .filter(format -> Arrays.equals(Arrays.copyOf(start, MAGIC_LENGTH), format.magic()))
        .findFirst();
  }

  static InputStream limited(InputStream in, long limit) {
    return new ProxyInputStream(in) {
      private long total;

      @Override
      protected void afterRead(int count) throws IOException {
        total += Math.max(0, count);
        if (total > limit) {
          throw Limits.output(limit);
        }
      }
    };
  }

  @Override
  public void close() throws IOException {
    original.close();
  }
}
