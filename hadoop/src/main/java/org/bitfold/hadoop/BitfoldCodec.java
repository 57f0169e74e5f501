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
 * Reads and writes {@code .bfz} files in Hadoop and Spark, and splits them at block boundaries.
 *
 * <p>The keys {@code io.compression.codec.bitfold.spec}, {@code .level} and {@code .blocksize}
 * configure writing. Third-party codecs are found through the configuration's class loader.
 *
 * <p>The codec is thread-safe. The streams, compressors and decompressors that it creates are not,
 * and each does its work on the calling thread. Reading invalid data throws a subclass of {@link
 * org.bitfold.BitfoldException}.
 *
 * <p>Reading and writing need Java 17. An older Java can still create this codec, configure it and
 * ask for its extension, which Hadoop does with every installed codec before it opens any text
 * file. All other methods then throw {@link UnsupportedClassVersionError}.
 */
@AutoService(CompressionCodec.class)
public final class BitfoldCodec implements SplittableCompressionCodec, Configurable {
  // Only this class is compiled for Java 8, so it delegates all work to ConfiguredCodec. It refers
  // to that object by Hadoop's interface, because the bytecode verifier would load any class that
  // it has to compare with another class.
  private @Nullable SplittableCompressionCodec configured;
  private @Nullable Configuration conf;

  /** Creates the codec with the default settings, until it is given a configuration. */
  public BitfoldCodec() {}

  /**
   * Sets the configuration for the streams and coders that are created from now on. Its values are
   * not checked until writing starts.
   */
  @Override
  public synchronized void setConf(@Nullable Configuration conf) {
    this.conf = conf;
    configured = null;
  }

  /** Returns the configuration, or null if none was set. */
  @Override
  public synchronized @Nullable Configuration getConf() {
    return conf;
  }

  /** Returns {@code .bfz}. */
  @Override
  public String getDefaultExtension() {
    // The compiler copies a constant, so this loads no class.
    return ConfiguredCodec.EXTENSION;
  }

  /**
   * Returns a stream that compresses into {@code out}. Closing it completes the data and closes
   * {@code out}. Its {@code finish} completes the data and leaves {@code out} open, and its {@code
   * flush} does not end a block.
   *
   * @throws IllegalArgumentException if one of the keys has an invalid value; the message names the
   *     key
   */
  @Override
  public CompressionOutputStream createOutputStream(OutputStream out) throws IOException {
    return configured().createOutputStream(out);
  }

  /** Does the same as {@link #createOutputStream(OutputStream)}. The compressor is not used. */
  @Override
  public CompressionOutputStream createOutputStream(
      OutputStream out, @Nullable Compressor compressor) throws IOException {
    return configured().createOutputStream(out, compressor);
  }

  /** Returns a stream that decompresses {@code in} to its end. Closing it closes {@code in}. */
  @Override
  public CompressionInputStream createInputStream(InputStream in) throws IOException {
    return configured().createInputStream(in);
  }

  /** Does the same as {@link #createInputStream(InputStream)}. The decompressor is not used. */
  @Override
  public CompressionInputStream createInputStream(
      InputStream in, @Nullable Decompressor decompressor) throws IOException {
    return configured().createInputStream(in, decompressor);
  }

  /**
   * Returns a stream that decompresses a file from the first block of a split onward. Closing it
   * closes {@code seekable}. If this method throws, {@code seekable} is left open. The decompressor
   * is not used.
   *
   * <p>Both modes read by block: a read never spans two blocks, and the stream's position is that
   * of the current block. Before Hadoop 3.3.5 there is one exception. A record delimiter that spans
   * two blocks of a split is then returned with the later block.
   *
   * @throws org.bitfold.BitfoldException if the records that are read to find the first block are
   *     invalid
   * @throws IOException if {@code seekable} is not {@link org.apache.hadoop.fs.Seekable}, or cannot
   *     be read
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

  /**
   * Returns a compressor that writes one {@code .bfz} stream. Its {@code setDictionary} throws
   * {@link UnsupportedOperationException}, and its {@code compress} throws {@link
   * IllegalArgumentException} if one of the keys has an invalid value.
   */
  @Override
  public Compressor createCompressor() {
    return configured().createCompressor();
  }

  @Override
  public Class<? extends Decompressor> getDecompressorType() {
    return configured().getDecompressorType();
  }

  /**
   * Returns a decompressor that reads one {@code .bfz} stream. Its {@code setDictionary} throws
   * {@link UnsupportedOperationException}.
   */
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
