package example;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitfold.Bitfold;
import org.bitfold.BitfoldInputStream;
import org.bitfold.BitfoldOutputStream;
import org.bitfold.FileFormat;
import org.bitfold.MessageCoder;
import org.bitfold.Recovery;
import org.bitfold.Search;
import org.bitfold.Settings;
import org.bitfold.SharedDictionary;
import org.bitfold.Summary;
import org.bitfold.gzip.Gzip;

/** Takes one file through the library: {@code java -jar target/library-use.jar FILE}. */
public final class Tour {
  private Tour() {}

  public static void main(String[] args) throws IOException {
    Path source = Path.of(args[0]);
    Path folder = Files.createTempDirectory("tour");
    Path file = folder.resolve("tour.bfz");
    Path gzipped = folder.resolve("tour.gz");
    Path copy = folder.resolve("copy");
    Path saved = folder.resolve("saved");
    try {
      arrays(Files.readAllBytes(source));
      messages(Files.readAllBytes(source));
      System.out.println("pieces: " + (pieces(List.of("a", "b"), saved) ? "same" : "different"));
      Files.delete(saved);
      files(source, file, copy);
      try (InputStream in = Files.newInputStream(source);
          OutputStream out = Files.newOutputStream(file)) {
        streams(in, out);
      }
      System.out.println("files: " + (Files.mismatch(source, copy) < 0 ? "same" : "different"));
      randomAccess(file);
      search(file);
      recovery(file, saved);
      gzip(source, gzipped, copy);
      System.out.println("any format: " + (size(gzipped) == size(file) ? "same" : "different"));
      System.out.println("gzip: " + (Files.mismatch(source, copy) < 0 ? "same" : "different"));
    } finally {
      for (Path made : List.of(file, gzipped, copy, saved, folder)) {
        Files.deleteIfExists(made);
      }
    }
  }

  private static void arrays(byte[] bytes) throws IOException {
    byte[] packed = Bitfold.compress(bytes, "huffman"); // without a spec: auto
    byte[] back = Bitfold.decompress(packed, 100_000_000); // at most this many bytes
    System.out.println("arrays: " + (Arrays.equals(bytes, back) ? "same" : "different"));
  }

  /** Treats each 200 bytes of the file as a message. */
  private static void messages(byte[] bytes) throws IOException {
    List<byte[]> samples = new ArrayList<>();
    for (int at = 0; at < bytes.length; at += 200) {
      samples.add(Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + 200)));
    }
    if (samples.isEmpty()) {
      return;
    }
    byte[] message = samples.get(0);

    SharedDictionary dictionary = SharedDictionary.train(samples, 65536); // a List<byte[]>
    MessageCoder coder = MessageCoder.of(Settings.defaults().withDictionary(dictionary));
    byte[] packed = coder.compress(message);
    byte[] back = coder.decompress(packed);

    byte[] saved = dictionary.toBytes(); // store this where every reader can get it
    SharedDictionary loaded = SharedDictionary.fromBytes(saved);

    boolean same = Arrays.equals(message, back) && loaded.equals(dictionary);
    System.out.println("messages: " + (same ? "same" : "different"));
    System.out.println(
        "buffers: " + (buffers(coder, ByteBuffer.wrap(message)) ? "same" : "different"));
  }

  private static boolean buffers(MessageCoder coder, ByteBuffer message) throws IOException {
    ByteBuffer packed = ByteBuffer.allocateDirect(coder.maxCompressedLength(message.remaining()));
    coder.compress(message, packed);
    packed.flip();
    ByteBuffer back = ByteBuffer.allocate(coder.decompressedLength(packed));
    coder.decompress(packed, back);
    return back.flip().equals(message.rewind());
  }

  private static void files(Path source, Path file, Path copy) throws IOException {
    Bitfold.compress(source, file);
    Bitfold.decompress(file, copy);
  }

  private static long size(Path file) throws IOException {
    try (InputStream original = FileFormat.readAny(file)) {
      return original.transferTo(OutputStream.nullOutputStream());
    }
  }

  private static void streams(InputStream in, OutputStream out) throws IOException {
    Settings settings = Settings.defaults().withLevel(5).withThreads(4);
    Bitfold.compress(in, out, settings);
  }

  private static boolean pieces(List<String> lines, Path file) throws IOException {
    try (var out = new BitfoldOutputStream(Files.newOutputStream(file))) {
      try {
        for (String line : lines) {
          out.write((line + "\n").getBytes(UTF_8));
        }
      } catch (Throwable e) {
        out.abort(); // or closing would make the part look like the whole
        throw e;
      }
    }
    try (var in = new BitfoldInputStream(Files.newInputStream(file))) {
      String text = new String(in.readAllBytes(), UTF_8);
      return text.lines().toList().equals(lines);
    }
  }

  private static void gzip(Path source, Path file, Path copy) throws IOException {
    Gzip.compress(source, file);
    Gzip.decompress(file, copy, StandardCopyOption.REPLACE_EXISTING);
  }

  private static void randomAccess(Path file) throws IOException {
    Summary summary = Bitfold.list(file);
    ByteBuffer middle = ByteBuffer.allocate(4096);
    try (SeekableByteChannel channel = Bitfold.open(file)) {
      channel.position(summary.originalSize() / 2).read(middle);
    }
    System.out.println("random access: " + middle.position() + " bytes of " + summary.codecs());
  }

  private static void search(Path file) throws IOException {
    List<Search.Line> lines = new ArrayList<>();
    Search.of("timeout", "refused").in(file, line -> lines.add(line) && lines.size() < 10);
    for (Search.Line line : lines) {
      System.out.println(line.number() + " at byte " + line.offset() + ": " + line.text());
    }
    System.out.println("search: " + lines.size() + " lines");
  }

  private static void recovery(Path file, Path saved) throws IOException {
    try (var out =
        FileChannel.open(saved, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      Recovery recovery = Bitfold.recover(file, out, Settings.defaults());
      System.out.println("recovery: " + recovery.losses().size() + " losses");
    }
  }
}
