package org.bitfold.hadoop;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.io.SequenceFile;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.compress.CodecPool;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.CompressorStream;
import org.apache.hadoop.io.compress.Decompressor;
import org.apache.hadoop.io.compress.DecompressorStream;
import org.apache.hadoop.io.compress.SplittableCompressionCodec.READ_MODE;
import org.bitfold.Bitfold;
import org.bitfold.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BitfoldCodecTest {
  private static final byte[] TEXT =
      IntStream.range(0, 3000)
          .mapToObj(i -> "line " + i + "\n")
          .collect(Collectors.joining())
          .getBytes(US_ASCII);

  @TempDir File folder;
  private final Configuration conf = new Configuration();
  private final ByteArrayOutputStream packed = new ByteArrayOutputStream();

  @Test
  void itIsFoundByExtensionByNameAndThroughTheListOfCodecs() {
    assertThat(new CompressionCodecFactory(conf).getCodecByName("bitfold"))
        .isInstanceOf(BitfoldCodec.class);
    conf.set("io.compression.codecs", "org.bitfold.hadoop.BitfoldCodec");
    assertThat(codec()).isInstanceOf(BitfoldCodec.class);
  }

  @Test
  void theConfigurationChoosesWhatTheLibraryWouldWrite() throws IOException {
    conf.set(JobSettings.SPEC, "delta+lz77");
    conf.set(JobSettings.LEVEL, "6");
    conf.set(JobSettings.BLOCK_SIZE, "4k");
    try (OutputStream out = codec().createOutputStream(packed)) {
      out.write(TEXT);
    }
    assertThat(packed.toByteArray())
        .isEqualTo(
            Bitfold.compress(
                TEXT,
                Settings.defaults().withCodec("delta+lz77").withLevel(6).withBlockSize(4096)));
  }

  @Test
  void theLevelMayBeMax() {
    conf.set(JobSettings.LEVEL, " Max ");
    assertThat(new JobSettings(conf).forWriting().isMax()).isTrue();
    conf.set(JobSettings.LEVEL, "9");
    assertThat(new JobSettings(conf).forWriting().isMax()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    JobSettings.SPEC + ", hufman",
    JobSettings.LEVEL + ", 10",
    JobSettings.BLOCK_SIZE + ", 8g"
  })
  void aBadValueIsNamedWithItsKey(String key, String value) {
    conf.set(key, value);
    assertThatThrownBy(() -> codec().createOutputStream(packed))
        .hasMessageStartingWith(key + "=" + value);
  }

  @Test
  void closingAfterFinishingWritesNothing() throws IOException {
    CompressionOutputStream out = codec().createOutputStream(packed);
    out.write(TEXT);
    out.finish();
    out.finish();
    out.flush();
    out.resetState();
    out.close();
    out.close();
    assertThat(packed.toByteArray()).isEqualTo(Bitfold.compress(TEXT));
  }

  @Test
  void anEmptyPartIsAValidFile() throws IOException {
    codec().createOutputStream(packed).close();
    assertThat(Bitfold.decompress(packed.toByteArray())).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theRestOfADecodedBlockIsAvailable(boolean split) throws IOException {
    File file = new File(folder, "text.bfz");
    Files.write(file.toPath(), Bitfold.compress(TEXT, Settings.defaults().withBlockSize(4096)));
    BitfoldCodec codec = new BitfoldCodec();
    try (InputStream raw = FileSystem.getLocal(conf).open(new Path(file.toURI()));
        InputStream in =
            split
                ? codec.createInputStream(raw, null, 0, file.length(), READ_MODE.BYBLOCK)
                : codec.createInputStream(raw)) {
      in.readNBytes(96);
      assertThat(in.available()).isEqualTo(4000);
      in.readAllBytes();
      assertThat(in.available()).isZero();
    }
  }

  @Test
  void pooledCodersWorkOnTheirOwnAgainAndAgain() throws IOException {
    conf.set(JobSettings.BLOCK_SIZE, "8k");
    for (int round = 1; round <= 3; round++) {
      Compressor compressor = CodecPool.getCompressor(codec());
      try (OutputStream out = new CompressorStream(packed, compressor, 100)) {
        out.write(TEXT);
      }
      assertThat(compressor.getBytesWritten() * round).isEqualTo(packed.size());
      compressor.end();
      CodecPool.returnCompressor(compressor);
      Decompressor decompressor = CodecPool.getDecompressor(codec());
      try (InputStream in =
          new DecompressorStream(
              new ByteArrayInputStream(packed.toByteArray()), decompressor, 7 * round)) {
        assertThat(in.readAllBytes())
            .hasSize(round * TEXT.length)
            .isEqualTo(Bitfold.decompress(packed.toByteArray()))
            .endsWith(TEXT);
      }
      CodecPool.returnDecompressor(decompressor);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"RECORD", "BLOCK"})
  void sequenceFilesRoundTrip(SequenceFile.CompressionType type) throws IOException {
    conf.setInt("io.seqfile.compress.blocksize", 2000);
    Path path = new Path(folder.toString(), "pairs");
    try (SequenceFile.Writer writer = writer(path, Text.class, type)) {
      for (int i = 0; i < 300; i++) {
        writer.append(new IntWritable(i), new Text("value ".repeat(i % 40)));
      }
    }
    try (SequenceFile.Reader reader =
        new SequenceFile.Reader(conf, SequenceFile.Reader.file(path))) {
      assertThat(reader.getCompressionCodec()).isInstanceOf(BitfoldCodec.class);
      IntWritable key = new IntWritable();
      Text value = new Text();
      for (int i = 0; i < 300; i++) {
        // Passing over some values makes the reader skip within the stream.
        assertThat(
                i % 3 == 0
                    ? reader.next(key)
                    : reader.next(key, value) && value.toString().equals("value ".repeat(i % 40)))
            .isTrue();
        assertThat(key.get()).isEqualTo(i);
      }
      assertThat(reader.next(key)).isFalse();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"RECORD", "BLOCK"})
  void valuesOfNoBytesRoundTrip(SequenceFile.CompressionType type) throws IOException {
    Path path = new Path(folder.toString(), "keys");
    try (SequenceFile.Writer writer = writer(path, NullWritable.class, type)) {
      writer.append(new IntWritable(1), NullWritable.get());
      writer.append(new IntWritable(2), NullWritable.get());
    }
    try (SequenceFile.Reader reader =
        new SequenceFile.Reader(conf, SequenceFile.Reader.file(path))) {
      int count = 0;
      while (reader.next(new IntWritable(), NullWritable.get())) {
        count++;
      }
      assertThat(count).isEqualTo(2);
    }
  }

  private SequenceFile.Writer writer(Path path, Class<?> values, SequenceFile.CompressionType type)
      throws IOException {
    return SequenceFile.createWriter(
        conf,
        SequenceFile.Writer.file(path),
        SequenceFile.Writer.keyClass(IntWritable.class),
        SequenceFile.Writer.valueClass(values),
        SequenceFile.Writer.compression(type, codec()));
  }

  private CompressionCodec codec() {
    return new CompressionCodecFactory(conf).getCodec(new Path("part.bfz"));
  }
}
