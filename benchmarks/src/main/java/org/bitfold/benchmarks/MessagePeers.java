package org.bitfold.benchmarks;

import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdDictCompress;
import com.github.luben.zstd.ZstdDictDecompress;
import com.github.luben.zstd.ZstdDictTrainer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.bitfold.MessageCoder;
import org.bitfold.Settings;

/** Message coders, each in its fastest form: its state is reused, and so is the target array. */
final class MessagePeers {
  private static final int ZSTD_LEVEL = 3;
  private static final int DEFLATE_WINDOW = 32 << 10;

  /** Codes one message into the start of an array, and returns the number of bytes written. */
  interface Step {
    int run(byte[] source, byte[] target) throws IOException;
  }

  record Coder(Step compress, Step decompress) {}

  private MessagePeers() {}

  static Coder bitfold(Settings settings) {
    MessageCoder coder = MessageCoder.of(settings);
    return new Coder(
        (source, target) -> coder.compress(ByteBuffer.wrap(source), ByteBuffer.wrap(target)),
        (source, target) -> coder.decompress(ByteBuffer.wrap(source), ByteBuffer.wrap(target)));
  }

  static byte[] trainZstd(List<byte[]> samples, int size) {
    ZstdDictTrainer trainer =
        new ZstdDictTrainer(samples.stream().mapToInt(sample -> sample.length).sum(), size);
    samples.forEach(trainer::addSample);
    return trainer.trainSamples();
  }

  /** An empty dictionary means none. */
  static Coder zstd(byte[] dictionary) {
    ZstdCompressCtx writer = new ZstdCompressCtx().setLevel(ZSTD_LEVEL);
    ZstdDecompressCtx reader = new ZstdDecompressCtx();
    if (dictionary.length > 0) {
      writer.loadDict(new ZstdDictCompress(dictionary, ZSTD_LEVEL));
      reader.loadDict(new ZstdDictDecompress(dictionary));
    }
    return new Coder(
        (source, target) ->
            writer.compressByteArray(target, 0, target.length, source, 0, source.length),
        (source, target) ->
            reader.decompressByteArray(target, 0, target.length, source, 0, source.length));
  }

  /**
   * Deflate, with as much of the dictionary's end as it can use. It is raw, since zlib's format
   * would sum the dictionary anew for each message.
   */
  static Coder deflater(byte[] dictionary) {
    Deflater writer = new Deflater(Deflater.DEFAULT_COMPRESSION, /* nowrap= */ true);
    Inflater reader = new Inflater(/* nowrap= */ true);
    int length = Math.min(dictionary.length, DEFLATE_WINDOW);
    int start = dictionary.length - length;
    return new Coder(
        (source, target) -> {
          writer.reset();
          writer.setDictionary(dictionary, start, length);
          writer.setInput(source);
          writer.finish();
          return writer.deflate(target);
        },
        (source, target) -> {
          reader.reset();
          reader.setInput(source);
          try {

            reader.setDictionary(dictionary, start, length);
            return reader.inflate(target);
          } catch (DataFormatException e) {
            throw new IOException(e);
          }
        });
  }
}
