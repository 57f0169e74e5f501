package org.bitfold.hadoop;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.CompressionInputStream;
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.Decompressor;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;
import org.apache.hadoop.io.compress.SplittableCompressionCodec;
import org.jspecify.annotations.Nullable;

/**
 * Does the work of {@link BitfoldCodec} for one configuration. It is a separate class because it
 * needs Java 17, while {@code BitfoldCodec} must also load on Java 8.
 */
final class ConfiguredCodec implements SplittableCompressionCodec {
  static final String EXTENSION = ".bfz";

  private final JobSettings settings;

  ConfiguredCodec(@Nullable Configuration conf) {
    settings = new JobSettings(conf);
  }

  @Override
  public String getDefaultExtension() {
    return EXTENSION;
  }

  @Override
  public CompressionOutputStream createOutputStream(OutputStream out) {
    return new RestartableOutput(out, settings.forWriting());
  }

  @Override
  public CompressionOutputStream createOutputStream(
      OutputStream out, @Nullable Compressor compressor) {
    return createOutputStream(out);
  }

  @Override
  public CompressionInputStream createInputStream(InputStream in) throws IOException {
    return new RestartableInput(in, settings.forReading());
  }

  @Override
  public CompressionInputStream createInputStream(
      InputStream in, @Nullable Decompressor decompressor) throws IOException {
    return createInputStream(in);
  }

  @Override
  public SplitCompressionInputStream createInputStream(
      InputStream seekable,
      @Nullable Decompressor decompressor,
      long start,
      long end,
      READ_MODE mode)
      throws IOException {
    SplitInput split = new SplitInput(seekable, start, end, settings.forReading());
    return WholeDelimiterInput.isNeeded()
        ? new WholeDelimiterInput(split, new RecordDelimiters(settings.conf()))
        : split;
  }

  @Override
  public Class<? extends Compressor> getCompressorType() {
    return PushCompressor.class;
  }

  @Override
  public Compressor createCompressor() {
    return new PushCompressor(settings);
  }

  @Override
  public Class<? extends Decompressor> getDecompressorType() {
    return PushDecompressor.class;
  }

  @Override
  public Decompressor createDecompressor() {
    return new PushDecompressor(settings);
  }
}
