package org.bitfold.hadoop;

import java.io.InputStream;
import java.io.OutputStream;
import org.apache.spark.SparkConf;
import org.apache.spark.io.CompressionCodec;
import org.bitfold.BitfoldInputStream;
import org.bitfold.BitfoldOutputStream;
import org.bitfold.Settings;

/**
 * Compresses Spark's own data: shuffles, spills and broadcasts. Name this class in {@code
 * spark.io.compression.codec}. For the files that a job reads and writes, see {@link BitfoldCodec}.
 *
 * <p>The codec is thread-safe. The streams that it creates are not.
 */
public final class SparkCodec implements CompressionCodec {
  /** A task may have 200 of these streams open at once, and Spark does not count their memory. */
  private static final int BLOCK_SIZE = 64 << 10;

  /** The data is short-lived and seldom holds pictures or sound, so none are looked for. */
  private static final Settings SETTINGS =
      Settings.defaults().withCodec("lz77").withLevel(1).withBlockSize(BLOCK_SIZE);

  /** Creates the codec. Spark requires this signature; no setting is read. */
  public SparkCodec(SparkConf conf) {}

  /**
   * Returns a {@link BitfoldOutputStream} that compresses into {@code out}. Closing it closes
   * {@code out}.
   */
  @Override
  public OutputStream compressedOutputStream(OutputStream out) {
    return new BitfoldOutputStream(out, SETTINGS);
  }

  /**
   * Returns a {@link BitfoldInputStream} that decompresses {@code in}. Closing it closes {@code
   * in}.
   */
  @Override
  public InputStream compressedInputStream(InputStream in) {
    return new BitfoldInputStream(in, SETTINGS);
  }
}
