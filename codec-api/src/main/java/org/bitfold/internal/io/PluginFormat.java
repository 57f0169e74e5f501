package org.bitfold.internal.io;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.bitfold.FileFormat;
import org.bitfold.Settings;
import org.bitfold.Summary;
import org.bitfold.TruncatedException;
import org.bitfold.internal.format.Limits;
import org.bitfold.internal.spec.Providers;
import org.bitfold.internal.spec.StoreCodec;
import org.bitfold.internal.spi.Selector;
import org.jspecify.annotations.Nullable;

/** The border to a third party's format, which gives it what Bitfold promises of every format. */
final class PluginFormat implements FileFormat {
  private interface Call<T> {
    @Nullable T run() throws IOException;
  }

  private static final int MIN_MAGIC = 2;

  private final FileFormat plugin;
  private final String name;
  private final byte[] magic;
  private final String description;
  private final Map<String, String> suffixes;
  private final int defaultLevel;
  private final boolean joinable;
  private final Optional<String> caveat;

  /** Asks all that cannot change now, so that a broken plugin fails while it is loaded. */
  PluginFormat(FileFormat plugin) {
    this.plugin = plugin;
    name = plugin.name();
    magic = plugin.magic().clone();
    description = plugin.description().strip();
    suffixes = Map.copyOf(plugin.suffixes());
    defaultLevel = Settings.defaults().withLevel(plugin.defaultLevel()).level();
    joinable = plugin.isJoinable();
    caveat = plugin.caveat().map(String::strip);
    require(name.matches("[A-Za-z0-9]{1,16}"), "its name must be 1 to 16 letters and digits");
    require(
        magic.length >= MIN_MAGIC && magic.length <= MAX_MAGIC, "its magic must have 2 to 8 bytes");
    suffixes.forEach(
        (suffix, original) ->
            require(
                suffix.matches("\\.[\\w.-]+") && original.matches("[\\w.-]*"),
                "a suffix must be like .name"));
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(rule);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public byte[] magic() {
    return magic.clone();
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Map<String, String> suffixes() {
    return suffixes;
  }

  @Override
  public int defaultLevel() {
    return defaultLevel;
  }

  @Override
  public boolean isJoinable() {
    return joinable;
  }

  @Override
  public Optional<String> caveat() {
    return caveat;
  }

  @Override
  public InputStream read(InputStream packed, Settings settings) throws IOException {
    return new Original(packed, settings);
  }

  @Override
  public void write(InputStream original, OutputStream sink, Settings settings) throws IOException {
    String it = "the format " + name;
    require(Selector.isAuto(settings.codec()), it + " takes no codec");
    require(settings.tries().isEmpty(), it + " cannot try codecs");
    require(settings.dictionary().isEmpty(), it + " cannot hold a dictionary");
    require(!settings.verifies(StoreCodec.NAME), it + " has no blocks to verify");
    Written written = new Written(sink);
    try {
      plugin.write(new CountedInput(original), written, settings);
    } catch (IllegalArgumentException refusal) {
      throw refusal;
    } catch (RuntimeException | LinkageError e) {
      throw failure(e);
    }
    if (original.read() >= 0) {
      throw failure("stopped before the end of its input");
    }
    if (!Arrays.equals(written.start.toByteArray(), magic)) {
      throw failure("wrote a file that does not start with its magic");
    }
    sink.flush();
  }

  @Override
  public Optional<SeekableByteChannel> openIndexed(SeekableByteChannel file, Settings settings)
      throws IOException {
    return call(() -> plugin.openIndexed(file, settings));
  }

  @Override
  public Summary list(InputStream packed) throws IOException {
    return call(() -> plugin.list(packed));
  }

  private <T> T call(Call<T> work) throws IOException {
    T result;
    try {
      result = work.run();
    } catch (EOFException e) {
      throw (IOException) new TruncatedException("the " + name + " data ends early").initCause(e);
    } catch (RuntimeException | LinkageError e) {
      throw failure(e);
    }
    if (result == null) {
      throw failure("returned null");
    }
    return result;
  }

  private IOException failure(Throwable cause) {
    if (cause instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return unchecked.getCause();
    }
    IOException failure = failure("failed: " + cause);
    failure.initCause(cause);
    return failure;
  }

  private IOException failure(String problem) {
    return new IOException(
        "format '" + name + "' " + problem + " (from " + Providers.origin(plugin) + ")");
  }

  /** The sink, which notes the first bytes and stays open. */
  private final class Written extends FilterOutputStream {
    private final ByteArrayOutputStream start = new ByteArrayOutputStream();

    Written(OutputStream sink) {
      super(sink);
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      start.write(bytes, offset, Math.min(length, magic.length - start.size()));
      out.write(bytes, offset, length);
    }

    @Override
    public void close() {}
  }

  /** The plugin's stream, held to the output limit and to the file's end. */
  private final class Original extends InputStream {
    private final InputStream source;
    private final LastByteApart packed;
    private final InputStream in;
    private final long limit;
    private long count;

    Original(InputStream source, Settings settings) throws IOException {
      this.source = source;
      packed = new LastByteApart(source);
      in = call(() -> plugin.read(packed, settings));
      limit = settings.maxOutput();
    }

    @Override
    public int read() throws IOException {
      byte[] single = new byte[1];
      return readNBytes(single, 0, 1) == 0 ? -1 : single[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      // At the limit, one more byte shows whether the data goes on.
      int most = (int) Math.min(length, Math.max(1, limit - count));
      int read = call(() -> in.read(target, offset, most));
      count += Math.max(0, read);
      if (count > limit) {
        throw Limits.output(limit);
      }
      if (read < 0) {
        packed.requireEnd(name);
      }
      return read;
    }

    @Override
    public int available() throws IOException {
      return call(in::available);
    }

    @Override
    public void close() throws IOException {
      try (source) {
        in.close();
      }
    }
  }
}
