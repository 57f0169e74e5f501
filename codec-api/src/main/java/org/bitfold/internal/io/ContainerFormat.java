package org.bitfold.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;
import org.bitfold.BitfoldInputStream;
import org.bitfold.FileFormat;
import org.bitfold.Settings;
import org.bitfold.Summary;
import org.bitfold.internal.format.Marker;
import org.bitfold.internal.format.Shares;
import org.bitfold.internal.pipeline.Compressor;
import org.bitfold.internal.pipeline.GuardedOutput;
import org.bitfold.internal.seek.OriginalChannel;

/** Offers {@code .bfz} as a file format. */
public final class ContainerFormat implements FileFormat {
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
  public boolean isWidespread() {
    return false;
  }

  /** A block is verified before any of its bytes is returned. */
  @Override
  public void verifyWhatWasRead(InputStream original) {}

  @Override
  public boolean isJoinable() {
    return true;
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
  public Optional<SeekableByteChannel> openIndexed(SeekableByteChannel file, Settings settings)
      throws IOException {
    return Optional.of(new OriginalChannel(file, settings));
  }

  @Override
  public Summary list(InputStream packed) throws IOException {
    return Shares.scan(packed);
  }
}
