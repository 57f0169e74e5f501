package org.bitfold.lzw;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitfold.Settings;
import org.bitfold.internal.spi.StreamFormat;

/** Offers {@code .Z} to the command line. */
@AutoService(StreamFormat.class)
public final class UnixCompressFormat implements StreamFormat {
  @Override
  public String name() {
    return "Z";
  }

  @Override
  public byte[] magic() {
    return new byte[] {
      (byte) UnixCompressOutputStream.MAGIC, (byte) (UnixCompressOutputStream.MAGIC >>> 8)
    };
  }

  @Override
  public String caveat() {
    return ".Z has no checksum or end mark, so changed or missing bytes could not be checked for";
  }

  @Override
  public InputStream read(InputStream packed) {
    return new UnixCompressInputStream(packed);
  }

  @Override
  public OutputStream write(OutputStream sink, Settings settings) throws IOException {
    Matcher spec =
        Pattern.compile("auto|lzw(?::bits=(\\d{1,2}))?")
            .matcher(settings.codec().replace(" ", "").toLowerCase(Locale.ROOT));
    if (!spec.matches()) {
      throw new IllegalArgumentException(".Z holds only lzw, and its one option is bits=10..16");
    }
    return new UnixCompressOutputStream(
        sink,
        spec.group(1) == null
            ? UnixCompressOutputStream.MAX_BITS
            : Integer.parseInt(spec.group(1)));
  }
}
