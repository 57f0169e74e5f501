package org.bitfold.hadoop;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.hadoop.conf.Configurable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionInputStream;
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.Decompressor;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;
import org.apache.hadoop.io.compress.SplittableCompressionCodec;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes {@code .bfz} files in Hadoop and Spark, and splits them at blocks.
 *
 * <p>Writing follows the keys {@code io.compression.codec.bitfold.spec}, {@code .level} and {@code
 * .blocksize}. Third-party codecs are found through the configuration's class loader.
 */
@AutoService(CompressionCodec.class)
public final class BitfoldCodec implements SplittableCompressionCodec, Configurable {
  private volatile JobSettings settings = new JobSettings(null);

  /** Creates the codec with the default settings, until it is given a configuration. */
  public BitfoldCodec() {}

  @Override
  public void setConf(@Nullable Configuration conf) {
    settings = new JobSettings(conf);
  }

  @Override
  public @Nullable Configuration getConf() {
    return settings.conf();
  }

  @Override
  public String getDefaultExtension() {
    return ".bfz";
  }

  @Override
  public CompressionOutputStream createOutputStream(OutputStream out) throws IOException {
    return new RestartableOutput(out, settings.forWriting());
  }

  /** The stream codes whole blocks itself, so it leaves the compressor untouched. */
  @Override
  public CompressionOutputStream createOutputStream(
      OutputStream out, @Nullable Compressor compressor) throws IOException {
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

  /**
   * Both modes read by block: no read spans two, and the position is the current block's. Before
   * Hadoop 3.3.5 there is one exception: a record delimiter that lies across two blocks of a split
   * is returned with the later one.
   */
  @Override
  public SplitCompressionInputStream createInputStream(
      InputStream seekable,
      @Nullable Decompressor decompressor,
      long start,
      long end,
      READ_MODE mode)
      throws IOException {
    SplitInput split = new SplitInput(seekable, start, end, settings.forReading().registry());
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
