package org.bitfold.internal.io;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.Optional;
import org.bitfold.BitfoldInputStream;
import org.bitfold.Settings;
import org.bitfold.internal.format.Contents;
import org.bitfold.internal.format.Marker;
import org.bitfold.internal.pipeline.Compressor;
import org.bitfold.internal.pipeline.GuardedOutput;
import org.bitfold.internal.seek.FileIndex;
import org.bitfold.internal.seek.OriginalChannel;
import org.bitfold.internal.spi.StreamFormat;

/** Offers {@code .bfz} to the command line. */
@AutoService(StreamFormat.class)
public final class ContainerFormat implements StreamFormat {
  private static final String NAME = "bfz";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return NAME + " is the default.";
  }

  @Override
  public byte[] magic() {
    return Marker.bytes();
  }

  @Override
  public InputStream read(InputStream packed, Settings settings) {
    return new BitfoldInputStream(packed, settings);
  }

  @Override
  public void write(InputStream original, OutputStream sink, Settings settings) throws IOException {
    new GuardedOutput(sink, new Compressor(sink, settings)).writeAll(original);
  }

  @Override
  public Optional<SeekableByteChannel> open(SeekableByteChannel file, Settings settings)
      throws IOException {
    return Optional.of(new OriginalChannel(file, settings));
  }

  @Override
  public Contents list(Path file) throws IOException {
    return FileIndex.contentsOf(file);
  }

  @Override
  public Contents list(InputStream packed) throws IOException {
    return Contents.scan(packed);
  }
}
