package org.bitfold.lzw;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitfold.FileFormat;
import org.bitfold.Settings;
import org.bitfold.internal.pipeline.GuardedOutput;

/** Offers {@code .Z} as a file format. */
@AutoService(FileFormat.class)
public final class UnixCompressFormat implements FileFormat {
  @Override
  public String name() {
    return "Z";
  }

  @Override
  public byte[] magic() {
    return new byte[] {(byte) UnixCompressWriter.MAGIC, (byte) (UnixCompressWriter.MAGIC >>> 8)};
  }

  @Override
  public String description() {
    return "Z is the format of Unix compress, for --codec lzw:bits=10..16.";
  }

  @Override
  public Map<String, String> suffixes() {
    return Map.of(".Z", "", ".taz", ".tar");
  }

  @Override
  public Optional<String> caveat() {
    return Optional.of(
        ".Z has no checksum or end mark, so changed or missing bytes could not be checked for");
  }

  @Override
  public boolean isWidespread() {
    return false;
  }

  /** There is no checksum to read on to. */
  @Override
  public void verifyWhatWasRead(InputStream original) {}

  @Override
  public InputStream read(InputStream packed, Settings settings) {
    return new UnixCompressInputStream(packed, settings.maxOutput());
  }

  @Override
  public void write(InputStream original, OutputStream sink, Settings settings) throws IOException {
    Matcher spec =
        Pattern.compile("auto|lzw(?::bits=(\\d{1,2}))?")
            .matcher(settings.codec().replace(" ", "").toLowerCase(Locale.ROOT));
    if (!settings.tries().isEmpty()) {
      throw new IllegalArgumentException(".Z holds only lzw; trying others needs the format bfz");
    }
    if (!spec.matches()) {
      throw new IllegalArgumentException(".Z holds only lzw, and its one option is bits=10..16");
    }
    if (settings.dictionary().isPresent()) {
      throw new IllegalArgumentException(".Z cannot hold a dictionary; that needs the format bfz");
    }
    if (settings.verifies("lzw")) {
      throw new IllegalArgumentException(
          "--verify checks blocks, and .Z has none; --rm compares the whole result");
    }
    int bits =
        spec.group(1) == null ? UnixCompressWriter.MAX_BITS : Integer.parseInt(spec.group(1));
    new GuardedOutput(sink, new UnixCompressWriter(sink, bits)).writeAll(original);
  }
}
