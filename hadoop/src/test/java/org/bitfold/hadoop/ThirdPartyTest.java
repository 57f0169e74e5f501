package org.bitfold.hadoop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.io.compress.SplittableCompressionCodec;
import org.bitfold.MissingCodecException;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThirdPartyTest {
  /** Stores a block of one repeated byte as that byte. */
  public static final class SameByteCodec implements Codec {
    @Override
    public String name() {
      return "test.same";
    }

    @Override
    public String description() {
      return "One byte";
    }

    @Override
    public Encoder encoder(Options options) {
      return (block, payload) -> payload.writeByte(block.readByte());
    }

    @Override
    public Decoder decoder() {
      return (payload, block) -> {
        for (int value = payload.readByte(); block.remaining() > 0; ) {
          block.writeByte(value);
        }
      };
    }
  }

  @Test
  void aCodecAmongTheJobsJarsIsWrittenAndSplit(@TempDir Path folder) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/services")).resolve(Codec.class.getName()),
        SameByteCodec.class.getName());
    Path file = folder.resolve("zeros.bfz");
    try (URLClassLoader jars =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Configuration conf = new Configuration();
      conf.setClassLoader(jars);
      conf.set(JobSettings.SPEC, "test.same");
      conf.set(JobSettings.BLOCK_SIZE, "1k");
      BitfoldCodec codec = new BitfoldCodec();
      codec.setConf(conf);
      try (OutputStream out = codec.createOutputStream(Files.newOutputStream(file))) {
        out.write(new byte[3072]);
      }
      assertThat(readFromSecondBlock(codec, file)).isEqualTo(new byte[2048]);
    }
    assertThatThrownBy(() -> readFromSecondBlock(new BitfoldCodec(), file))
        .isInstanceOf(MissingCodecException.class)
        .hasMessageContaining("test.same");
  }

  @Test
  void autoTriesTheChainsThatTheJobLists() {
    Configuration conf = new Configuration();
    conf.set(JobSettings.TRY, " lzw:bits=12,reset=full ; delta+huffman;");
    assertThat(new JobSettings(conf).forWriting().tries())
        .containsExactly("lzw:bits=12,reset=full", "delta+huffman");
    conf.set(JobSettings.TRY, "test.absent");
    assertThatThrownBy(() -> new JobSettings(conf).forWriting())
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(JobSettings.TRY, "unknown codec");
  }

  private static byte[] readFromSecondBlock(BitfoldCodec codec, Path file) throws IOException {
    try (InputStream raw =
            FileSystem.getLocal(new Configuration())
                .open(new org.apache.hadoop.fs.Path(file.toUri()));
        InputStream in =
            codec.createInputStream(
                raw, null, 1, Files.size(file), SplittableCompressionCodec.READ_MODE.BYBLOCK)) {
      return in.readAllBytes();
    }
  }
}
