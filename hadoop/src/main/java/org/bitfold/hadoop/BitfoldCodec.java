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
 *
 * <p>Reading and writing need Java 17. An older Java can still create this codec and ask for its
 * extension, which Hadoop does with every installed codec before it opens any text file. The other
 * uses then throw {@link UnsupportedClassVersionError}.
 */
@AutoService(CompressionCodec.class)
public final class BitfoldCodec implements SplittableCompressionCodec, Configurable {
  // This class alone is compiled for Java 8. It holds the newer code only by Hadoop's interface,
  // since the verifier would load any class that it has to compare with another class.
  private @Nullable SplittableCompressionCodec configured;
  private @Nullable Configuration conf;

  /** Creates the codec with the default settings, until it is given a configuration. */
  public BitfoldCodec() {}

  @Override
  public synchronized void setConf(@Nullable Configuration conf) {
    this.conf = conf;
    configured = null;
  }

  @Override
  public synchronized @Nullable Configuration getConf() {
    return conf;
  }

  @Override
  public String getDefaultExtension() {
    // The compiler copies a constant, so this loads no class.
    return ConfiguredCodec.EXTENSION;
  }

  @Override
  public CompressionOutputStream createOutputStream(OutputStream out) throws IOException {
    return configured().createOutputStream(out);
  }

  /** The stream codes whole blocks itself, so it leaves the compressor untouched. */
  @Override
  public CompressionOutputStream createOutputStream(
      OutputStream out, @Nullable Compressor compressor) throws IOException {
    return configured().createOutputStream(out, compressor);
  }

  @Override
  public CompressionInputStream createInputStream(InputStream in) throws IOException {
    return configured().createInputStream(in);
  }

  @Override
  public CompressionInputStream createInputStream(
      InputStream in, @Nullable Decompressor decompressor) throws IOException {
    return configured().createInputStream(in, decompressor);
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
    return configured().createInputStream(seekable, decompressor, start, end, mode);
  }

  @Override
  public Class<? extends Compressor> getCompressorType() {
    return configured().getCompressorType();
  }

  @Override
  public Compressor createCompressor() {
    return configured().createCompressor();
  }

  @Override
  public Class<? extends Decompressor> getDecompressorType() {
    return configured().getDecompressorType();
  }

  @Override
  public Decompressor createDecompressor() {
    return configured().createDecompressor();
  }

  private synchronized SplittableCompressionCodec configured() {
    if (configured == null) {
      try {
        configured = new ConfiguredCodec(conf);
      } catch (UnsupportedClassVersionError tooOld) {
        // It stays an error: Spark's ignoreCorruptFiles would skip the file on an exception.
        Error explained =
            new UnsupportedClassVersionError(
                "Bitfold needs Java 17 or later to read or write .bfz data, but this is Java "
                    + System.getProperty("java.version"));
        explained.initCause(tooOld);
        throw explained;
      }
    }
    return configured;
  }
}
