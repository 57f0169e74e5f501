package org.bitfold.deflate;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.bitfold.FileFormat;
import org.bitfold.Settings;
import org.bitfold.Summary;
import org.bitfold.internal.io.CountedInput;
import org.bitfold.internal.pipeline.GuardedOutput;

/** Offers gzip as a file format. */
@AutoService(FileFormat.class)
public final class GzipFormat implements FileFormat {
  @Override
  public String name() {
    return "gz";
  }

  @Override
  public String description() {
    return "gz is gzip, at -6 unless a level is given; -o NAME.gz implies it.";
  }

  @Override
  public byte[] magic() {
    return GzipHeader.magic();
  }

  @Override
  public Map<String, String> suffixes() {
    return Map.of(".gz", "", ".tgz", ".tar");
  }

  @Override
  public int defaultLevel() {
    return Level.USUAL.number();
  }

  @Override
  public void verifyWhatWasRead(InputStream original) throws IOException {
    ((GzipReader) original).readToChecksum();
  }

  @Override
  public boolean isJoinable() {
    return true;
  }

  @Override
  public InputStream read(InputStream packed, Settings settings) {
    return new GzipReader(packed, settings);
  }

  @Override
  public void write(InputStream original, OutputStream sink, Settings settings) throws IOException {
    new GuardedOutput(sink, new GzipWriter(sink, settings)).writeAll(original);
  }

  /** Decodes it all, since a stored length wraps at 4 GiB and covers only its own member. */
  @Override
  public Summary list(InputStream packed) throws IOException {
    try (GzipReader reader = new GzipReader(new CountedInput(packed), Settings.defaults())) {
      long size = reader.transferTo(OutputStream.nullOutputStream());
      Summary.Share share =
          new Summary.Share(DeflateCodec.NAME, reader.members(), size, reader.received());
      return new Summary(reader.received(), reader.members(), List.of(share));
    }
  }
}
