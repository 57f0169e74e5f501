package org.bitfold.hadoop;

import java.io.OutputStream;
import org.apache.hadoop.conf.Configuration;
import org.bitfold.BitfoldOutputStream;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.codec.Codec;
import org.jspecify.annotations.Nullable;

/** Turns a job's configuration into settings. Hadoop makes codecs freely, so nothing is eager. */
final class JobSettings {
  static final String SPEC = "io.compression.codec.bitfold.spec";
  static final String TRY = "io.compression.codec.bitfold.try";
  static final String LEVEL = "io.compression.codec.bitfold.level";
  static final String BLOCK_SIZE = "io.compression.codec.bitfold.blocksize";

  /** The value of {@link #LEVEL} that stands above 9. */
  private static final String MAX = "max";

  private final @Nullable Configuration conf;
  private @Nullable Settings reading;

  JobSettings(@Nullable Configuration conf) {
    this.conf = conf;
  }

  @Nullable Configuration conf() {
    return conf;
  }

  synchronized Settings forReading() {
    if (reading == null) {
      ClassLoader loader = conf == null ? null : conf.getClassLoader();
      reading =
          loader != null && seesBitfold(loader)
              ? Settings.defaults().withRegistry(Registry.load(loader))
              : Settings.defaults();
    }
    return reading;
  }

  /** Throws {@link IllegalArgumentException}, with the key, for a value that is not allowed. */
  Settings forWriting() {
    Settings settings = forReading();
    if (conf == null) {
      return settings;
    }
    String key = LEVEL;
    try {
      settings =
          MAX.equalsIgnoreCase(conf.getTrimmed(LEVEL))
              ? settings.withMax()
              : settings.withLevel(conf.getInt(LEVEL, settings.level()));
      key = BLOCK_SIZE;
      settings =
          settings.withBlockSize(
              Math.toIntExact(conf.getLongBytes(BLOCK_SIZE, settings.blockSize())));
      key = SPEC;
      settings = settings.withCodec(conf.getTrimmed(SPEC, settings.codec()));
      check(settings);
      key = TRY;
      // A spec may hold commas, so Hadoop's own lists would cut it apart.
      for (String spec : conf.get(TRY, "").split(";", -1)) {
        settings = spec.isBlank() ? settings : settings.withTry(spec.strip());
      }
      check(settings);
      return settings;
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new IllegalArgumentException(key + "=" + conf.get(key) + ": " + e.getMessage(), e);
    }
  }

  /** Opening a stream checks the specs, before any record is taken. */
  private static void check(Settings settings) {
    new BitfoldOutputStream(OutputStream.nullOutputStream(), settings).abort();
  }

  /** A configuration made before the job's jars were added has a loader that knows no codec. */
  private static boolean seesBitfold(ClassLoader loader) {
    try {
      return loader.loadClass(Codec.class.getName()) == Codec.class;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
