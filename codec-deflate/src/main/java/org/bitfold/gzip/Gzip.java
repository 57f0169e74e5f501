package org.bitfold.gzip;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.CopyOption;
import java.nio.file.Path;
import org.bitfold.Bitfold;
import org.bitfold.Settings;
import org.bitfold.deflate.GzipFormat;
import org.bitfold.deflate.GzipWriter;
import org.bitfold.internal.io.WholeJob;

/**
 * Compresses and decompresses whole files and streams in the gzip format. The settings and the
 * exceptions are those of {@link GzipOutputStream} and {@link GzipInputStream}. Any number of
 * threads may call these methods at once.
 */
public final class Gzip {
  static final Settings USUAL = Settings.defaults().withLevel(GzipWriter.USUAL_LEVEL);

  private Gzip() {}

  /** Compresses one file into another, at level 6. */
  public static void compress(Path source, Path target, CopyOption... options) throws IOException {
    compress(source, target, USUAL, options);
  }

  /**
   * Compresses one file into another, as {@link Bitfold#compress(Path, Path, Settings,
   * CopyOption...)} does.
   */
  public static void compress(Path source, Path target, Settings settings, CopyOption... options)
      throws IOException {
    job(settings).compress(source, target, options);
  }

  /** Compresses a source to its end, at level 6. */
  public static void compress(InputStream source, OutputStream target) throws IOException {
    compress(source, target, USUAL);
  }

  /**
   * Compresses a source to its end, flushes the target, and leaves both open. After a failure the
   * output has no trailer, so every reader rejects it.
   */
  public static void compress(InputStream source, OutputStream target, Settings settings)
      throws IOException {
    job(settings).compress(source, target);
  }

  /** Decompresses one file into another, with no limit on the output. */
  public static void decompress(Path source, Path target, CopyOption... options)
      throws IOException {
    decompress(source, target, Settings.defaults(), options);
  }

  /**
   * Decompresses one file into another, as {@link Bitfold#decompress(Path, Path, Settings,
   * CopyOption...)} does.
   */
  public static void decompress(Path source, Path target, Settings settings, CopyOption... options)
      throws IOException {
    job(settings).decompress(source, target, options);
  }

  /** Decompresses a source to its end, with no limit on the output. */
  public static void decompress(InputStream source, OutputStream target) throws IOException {
    decompress(source, target, Settings.defaults());
  }

  /**
   * Decompresses a source to its end, flushes the target, and leaves both open. The bytes are known
   * to be right only once this method has returned.
   */
  public static void decompress(InputStream source, OutputStream target, Settings settings)
      throws IOException {
    job(settings).decompress(source, target);
  }

  private static WholeJob job(Settings settings) {
    return new WholeJob(new GzipFormat(), settings);
  }
}
