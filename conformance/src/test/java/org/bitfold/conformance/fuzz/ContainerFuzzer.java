package org.bitfold.conformance.fuzz;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.CRC32C;
import org.bitfold.Bitfold;
import org.bitfold.BitfoldException;
import org.bitfold.Recovery;
import org.bitfold.Settings;
import org.bitfold.codec.Words;
import org.bitfold.z.UnixCompress;

/** Feeds files to every reader, as they are and with the checksums of their heads made right. */
public final class ContainerFuzzer {
  private static final Settings SETTINGS = Settings.defaults().withMaxOutput(1 << 20);
  private static final Path FILE = scratchFile();

  private interface Reading {
    void run() throws IOException;
  }

  private ContainerFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    read(input);
    read(withRightChecksums(input));
    typed(() -> UnixCompress.newInputStream(new ByteArrayInputStream(input)).readNBytes(1 << 20));
  }

  static List<byte[]> seeds(byte[] original) throws IOException {
    ByteArrayOutputStream unix = new ByteArrayOutputStream();
    try (OutputStream out = UnixCompress.newOutputStream(unix, 10)) {
      out.write(original);
    }
    byte[] packed =
        Bitfold.compress(original, SETTINGS.withCodec("delta+huffman").withBlockSize(1024));
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(packed);
    joined.write(Bitfold.compress(new byte[100], SETTINGS));
    joined.write(packed);
    return List.of(packed, joined.toByteArray(), unix.toByteArray());
  }

  private static void read(byte[] file) throws IOException {
    Files.write(FILE, file);
    AtomicReference<byte[]> streamed = new AtomicReference<>();
    AtomicReference<byte[]> sought = new AtomicReference<>();
    ByteArrayOutputStream recovered = new ByteArrayOutputStream();
    typed(() -> streamed.set(Bitfold.decompress(file, SETTINGS)));
    AtomicReference<Recovery> recovery = new AtomicReference<>();
    typed(() -> recovery.set(Bitfold.recover(FILE, Channels.newChannel(recovered), SETTINGS)));
    typed(() -> Bitfold.list(FILE));
    typed(() -> Bitfold.list(new ByteArrayInputStream(file)));
    typed(
        () -> {
          try (InputStream in = Channels.newInputStream(Bitfold.open(FILE, SETTINGS))) {
            sought.set(in.readAllBytes());
          }
        });
    if (streamed.get() != null
        && !(Arrays.equals(streamed.get(), sought.get())
            && Arrays.equals(streamed.get(), recovered.toByteArray())
            && recovery.get() != null
            && recovery.get().losses().isEmpty())) {
      throw new AssertionError("the readers disagree about a valid file");
    }
    if (recovery.get() != null && accountedFor(recovery.get()) != recovered.size()) {
      throw new AssertionError("recovery wrote bytes that it does not account for");
    }
  }

  private static long accountedFor(Recovery recovery) {
    return recovery.recoveredBytes()
        + recovery.losses().stream()
            .filter(Recovery.Loss::zeroFilled)
            .mapToLong(loss -> loss.length().orElseThrow())
            .sum();
  }

  private static byte[] withRightChecksums(byte[] input) {
    byte[] file = input.clone();
    for (int at = 0; at + 6 <= file.length; at++) {
      int end = at + 6 + file[at + 5];
      if (Words.getInt(file, at) == 0x5A1DF0BF && file[at + 5] >= 0 && end + 4 <= file.length) {
        CRC32C crc = new CRC32C();
        crc.update(file, at + 4, end - at - 4);
        Words.putInt(file, end, (int) crc.getValue());
      }
    }
    return file;
  }

  private static void typed(Reading reading) throws IOException {
    try {
      reading.run();
    } catch (BitfoldException typed) {
      // Bytes or a typed error are the two right outcomes.
    }
  }

  private static Path scratchFile() {
    try {
      Path file = Files.createTempFile("bitfold-fuzz", ".bfz");
      file.toFile().deleteOnExit();
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
