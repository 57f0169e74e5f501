package org.bitfold.conformance.auto;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bitfold.Bitfold;
import org.bitfold.BitfoldOutputStream;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.SharedDictionary;
import org.bitfold.codec.Codec;
import org.bitfold.conformance.Corpus;
import org.bitfold.conformance.made.RecordFiles;
import org.bitfold.conformance.made.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Many calls and many streams in one JVM, as a service has them. */
class ServiceTest {
  /** Its codecs are its own, so a call with it gets new coders. */
  private static Settings unshared() {
    return Settings.defaults()
        .withRegistry(
            Registry.of(
                Registry.installed().codecs().stream()
                    .filter(codec -> !codec.name().equals("store"))
                    .toArray(Codec[]::new)));
  }

  private static List<byte[]> pieces(int count) {
    Random random = new Random(1);
    List<byte[]> files =
        Stream.of(RecordFiles.values()).map(kind -> kind.generate(random, 2500)).toList();
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              byte[] file = files.get(random.nextInt(files.size()));
              int length = Math.min(file.length, 1 + random.nextInt(1 << (10 + random.nextInt(9))));
              int from = random.nextInt(file.length - length + 1);
              return Arrays.copyOfRange(file, from, from + length);
            })
        .toList();
  }

  @Test
  void aCallGivesTheSameBytesWhateverCameBeforeItOrRunsBesideIt() throws Exception {
    List<Callable<Boolean>> calls = new ArrayList<>();
    for (byte[] piece : pieces(150)) {
      byte[] alone = Bitfold.compress(piece, unshared());
      calls.add(
          () ->
              Arrays.equals(Bitfold.compress(piece), alone)
                  && Arrays.equals(Bitfold.decompress(alone), piece));
    }
    ExecutorService threads = Executors.newFixedThreadPool(12);
    try {
      for (Future<Boolean> same : threads.invokeAll(calls)) {
        assertThat(same.get()).isTrue();
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void settingsThatDifferNeverGetEachOthersChains() throws IOException {
    byte[] log = Samples.log(new Random(1), 800);
    List<UnaryOperator<Settings>> changes =
        List.of(
            same -> same,
            other -> other.withLevel(1),
            other -> other.withLevel(9),
            Settings::withMax,
            other -> other.withCodec("huffman"),
            other -> other.withBlockSize(4096),
            other -> other.withLevel(1).withTry("bwt"));
    for (UnaryOperator<Settings> change : changes) {
      assertThat(Bitfold.compress(log, change.apply(Settings.defaults())))
          .isEqualTo(Bitfold.compress(log, change.apply(unshared())));
    }
  }

  @Test
  void aCallUsesItsOwnDictionaryOrNone() throws IOException {
    byte[] log = Samples.log(new Random(1), 3);
    Bitfold.compress(log);
    for (int size : List.of(2048, 4096)) {
      SharedDictionary dictionary =
          SharedDictionary.train(
              IntStream.range(0, 200).mapToObj(i -> Samples.log(new Random(i), 2)).toList(), size);
      byte[] packed = Bitfold.compress(log, Settings.defaults().withDictionary(dictionary));

      assertThatThrownBy(() -> Bitfold.decompress(packed)).hasMessageContaining(dictionary.id());
      assertThat(Bitfold.decompress(Bitfold.compress(log))).isEqualTo(log);
    }
  }

  @Test
  void aTableThatIsShortOfRoomGetsNoMoreAfterALongerOne() throws IOException {
    byte[] crowded = cellsOfDigits(40_000);
    Bitfold.compress(cellsOfDigits(200_000));

    assertThat(Bitfold.compress(crowded)).isEqualTo(Bitfold.compress(crowded, unshared()));
  }

  /** Each cell is split again, into more numbers than a frame has room for. */
  private static byte[] cellsOfDigits(int rows) {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder();
    for (int cell = 0; cell < 2 * rows; cell++) {
      String shape = random.nextInt(2) == 0 ? "a#b#c#" : "#-#";
      table
          .append(shape.replace('#', (char) ('0' + random.nextInt(10))))
          .append(cell % 2 == 0 ? ',' : '\n');
    }
    return table.toString().getBytes(UTF_8);
  }

  @Test
  void aSinkSeesNoByteOfAStreamThatRunsBeforeOrBetweenItsWrites() throws IOException {
    byte[] secret = "secret".repeat(20_000).getBytes(UTF_8);
    byte[] noise = new byte[100_000];
    new Random(1).nextBytes(noise);
    ByteArrayOutputStream sink =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int offset, int length) {
            assertThatCode(() -> stream(secret, OutputStream.nullOutputStream()))
                .doesNotThrowAnyException();
            assertThat(new String(bytes, UTF_8).contains("secret")).isFalse();
            super.write(bytes, offset, length);
          }
        };
    stream(secret, OutputStream.nullOutputStream());

    stream(noise, sink);

    assertThat(sink.toByteArray()).isEqualTo(Bitfold.compress(noise));
  }

  private static void stream(byte[] content, OutputStream sink) throws IOException {
    try (OutputStream out = new BitfoldOutputStream(sink)) {
      out.write(content);
    }
  }

  @Test
  void nothingOfTheCallersOutlivesACall() throws IOException {
    List<WeakReference<Object>> callers = new ArrayList<>();
    for (byte[] piece : pieces(40)) {
      call(piece.clone(), callers);
    }
    System.gc();
    assertThat(callers).allMatch(reference -> reference.refersTo(null));
  }

  private static void call(byte[] original, List<WeakReference<Object>> callers)
      throws IOException {
    List<String> notes = new ArrayList<>();
    Settings settings = Settings.defaults().withBlockSize(3 << 20).withNotes(notes::add);
    byte[] packed = Bitfold.compress(original, settings);
    Stream.of(original, notes, packed, Bitfold.decompress(packed, settings))
        .forEach(own -> callers.add(new WeakReference<>(own)));
  }

  /** The last figure is the total that zstd 1.5.7 makes of the same pieces at level 3. */
  @ParameterizedTest
  @CsvSource({"4, 1.03, 905630", "16, 0.77, 671695", "64, 0.57, 586020"})
  void piecesOfRecordsKeepTheirSizeBesideZstd(int kib, double most, long zstd) throws IOException {
    int size = kib << 10;
    int count = 256 / kib;
    long total = 0;
    for (Path file : Corpus.files("records")) {
      byte[] bytes = Files.readAllBytes(file);
      for (int i = 0; i < count; i++) {
        int from = i * (bytes.length / size) / count * size;
        total += Bitfold.compress(Arrays.copyOfRange(bytes, from, from + size)).length;
      }
    }
    assertThat((double) total / zstd).isLessThan(most);
  }

  @Test
  void sixtyFourWritersOnAsManyThreadsFitInHalfAGigabyteAndThenLeaveItFree() throws Exception {
    Process service =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:ActiveProcessorCount=2",
                "-XX:+UseG1GC",
                "-cp",
                System.getProperty("java.class.path"),
                ManyWriters.class.getName())
            .redirectErrorStream(true)
            .start();
    String said = new String(service.getInputStream().readAllBytes(), UTF_8);
    assertThat(service.waitFor()).as(said).isZero();
  }

  /** Fails by an exception. */
  public static final class ManyWriters {
    private static final int WRITERS = 64;

    public static void main(String[] args) throws Exception {
      writeAll(Arrays.copyOf(RecordFiles.CSV.generate(new Random(1), 90_000), 5 << 20));
      // This fits only once the collector has emptied the pools.
      List<byte[]> nearlyAll = new ArrayList<>();
      while (nearlyAll.size() < 490 * 32) {
        nearlyAll.add(new byte[32_000]);
      }
    }

    private static void writeAll(byte[] content) throws Exception {
      List<Callable<OutputStream>> writes =
          Collections.nCopies(
              WRITERS,
              () -> {
                OutputStream out = new BitfoldOutputStream(OutputStream.nullOutputStream());
                for (int at = 0; at < content.length; at += 8192) {
                  out.write(content, at, 8192);
                }
                return out;
              });
      ExecutorService threads = Executors.newFixedThreadPool(WRITERS);
      try {
        for (Future<OutputStream> open : threads.invokeAll(writes)) {
          open.get().close();
        }
      } finally {
        threads.shutdown();
      }
    }

    private ManyWriters() {}
  }
}
