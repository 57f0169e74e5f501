package org.bitfold.benchmarks;

import com.github.luben.zstd.Zstd;
import io.airlift.compress.zstd.ZstdCompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.bitfold.BitfoldInputStream;
import org.bitfold.BitfoldOutputStream;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.codec.Codec;
import org.bitfold.gzip.GzipInputStream;
import org.bitfold.gzip.GzipOutputStream;
import org.bitfold.z.UnixCompress;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/**
 * The compressors by label: a Bitfold spec, {@code gzip}, or {@code peer/NAME}; each may end in
 * {@code @LEVEL}.
 */
final class Subjects {
  static final String PEER = "peer/";

  /** commons-compress only reads this format, so Bitfold writes it and that is not timed. */
  static final String READ_ONLY = PEER + "commons-compress-z";

  /** Bitfold's gzip streams, without the container. */
  private static final String GZIP = "gzip";

  /** Stands in place of a level. */
  private static final String MAX = "max";

  /** A bare transform shrinks nothing, and would only be stored. */
  private static final Map<String, String> AFTER_TRANSFORM =
      Map.of(
          "delta",
          "+huffman",
          "x86",
          "+lz77",
          "arm64",
          "+lz77",
          "move-to-front",
          "+huffman",
          "burrows-wheeler",
          "+move-to-front+run-length+huffman");

  private interface Wrapper<S> {
    S around(S stream) throws IOException;
  }

  private Subjects() {}

  /** Returns every level, every codec, and the peers that can take these files. */
  static List<String> all(List<byte[]> files) {
    List<String> labels = new ArrayList<>();
    for (int level = 1; level <= Settings.MAX_LEVEL; level++) {
      labels.add("auto@" + level);
    }
    labels.add("auto@" + MAX);
    labels.addAll(codecs());
    labels.addAll(List.of("lz77@8", GZIP + "@1", GZIP + "@6", GZIP + "@9"));
    for (String peer :
        List.of(
            "deflater-huffman-only",
            "deflater@1",
            "deflater@6",
            "aircompressor-zstd",
            "zstd-jni@3",
            "zstd-jni@7",
            "xz-java@6",
            "commons-compress-bzip2",
            "commons-compress-z")) {
      labels.add(PEER + peer);
    }
    if (LibdeflateSubject.isInstalled()) {
      labels.add(PEER + "libdeflate-gzip@6");
    }
    if (files.stream().allMatch(PngSubject::accepts)) {
      labels.add(PEER + "imageio-png");
    }
    return labels;
  }

  static List<String> codecs() {
    return Registry.installed().codecs().stream()
        .map(Codec::name)
        .map(name -> name + AFTER_TRANSFORM.getOrDefault(name, ""))
        .toList();
  }

  static Subject of(String label) {
    String[] parts = label.split("@", 2);
    boolean max = label.endsWith("@" + MAX);
    int level = parts.length > 1 && !max ? Integer.parseInt(parts[1]) : Settings.defaults().level();
    Settings named = Settings.defaults().withCodec(parts[0]);
    Settings settings =
        max ? named.withMax() : named.withLevel(Math.min(level, Settings.MAX_LEVEL));
    return switch (parts[0]) {
      case GZIP ->
          new Streams(
              out -> new GzipOutputStream(out, Settings.defaults().withLevel(level)),
              GzipInputStream::new);
      case PEER + "deflater" -> new Deflate(level, Deflater.DEFAULT_STRATEGY);
      case PEER + "deflater-huffman-only" -> new Deflate(1, Deflater.HUFFMAN_ONLY);
      case PEER + "aircompressor-zstd" ->
          new Aircompressor(new ZstdCompressor(), new ZstdDecompressor());
      case PEER + "imageio-png" -> new PngSubject();
      case PEER + "libdeflate-gzip" -> new LibdeflateSubject(level);
      case PEER + "zstd-jni" -> new ZstdJni(level);
      case PEER + "xz-java" ->
          new Streams(out -> new XZOutputStream(out, new LZMA2Options(level)), XZInputStream::new);
      case PEER + "commons-compress-bzip2" ->
          new Streams(BZip2CompressorOutputStream::new, BZip2CompressorInputStream::new);
      case READ_ONLY ->
          new Streams(out -> UnixCompress.newOutputStream(out, 16), ZCompressorInputStream::new);
      default ->
          new Streams(out -> new BitfoldOutputStream(out, settings), BitfoldInputStream::new);
    };
  }

  private record Streams(Wrapper<OutputStream> writer, Wrapper<InputStream> reader)
      implements Subject {
    @Override
    public void compress(byte[] original, Buffer packed) throws IOException {
      try (OutputStream out = writer.around(packed)) {
        out.write(original);
      }
    }

    @Override
    public int decompress(byte[] packed, byte[] original) throws IOException {
      try (InputStream in = reader.around(new ByteArrayInputStream(packed))) {
        return in.readNBytes(original, 0, original.length);
      }
    }
  }

  private record Deflate(int level, int strategy) implements Subject {
    @Override
    public void compress(byte[] original, Buffer packed) {
      Deflater deflater = new Deflater(level);
      deflater.setStrategy(strategy);
      deflater.setInput(original);
      deflater.finish();
      while (!deflater.finished()) {
        packed.setSize(
            packed.size()
                + deflater.deflate(
                    packed.array(), packed.size(), packed.array().length - packed.size()));
      }
      deflater.end();
    }

    @Override
    public int decompress(byte[] packed, byte[] original) throws IOException {
      Inflater inflater = new Inflater();
      try {
        inflater.setInput(packed);
        return inflater.inflate(original);
      } catch (DataFormatException e) {
        throw new IOException(e);
      } finally {
        inflater.end();
      }
    }
  }

  private record Aircompressor(ZstdCompressor writer, ZstdDecompressor reader) implements Subject {
    @Override
    public void compress(byte[] original, Buffer packed) {
      packed.setSize(
          writer.compress(original, 0, original.length, packed.array(), 0, packed.array().length));
    }

    @Override
    public int decompress(byte[] packed, byte[] original) {
      return reader.decompress(packed, 0, packed.length, original, 0, original.length);
    }
  }

  private record ZstdJni(int level) implements Subject {
    @Override
    public void compress(byte[] original, Buffer packed) {
      packed.setSize((int) Zstd.compress(packed.array(), original, level));
    }

    @Override
    public int decompress(byte[] packed, byte[] original) {
      return (int) Zstd.decompress(original, packed);
    }
  }
}
