package org.bitfold.deflate;

import com.google.auto.service.AutoService;
import java.util.List;
import org.bitfold.Settings;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Option;
import org.bitfold.codec.Options;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Section;

/** Deflate (RFC 1951), the algorithm of gzip, zip and PNG: LZ77 matches, then Huffman codes. */
@AutoService(Codec.class)
public final class DeflateCodec implements Codec, Explainable {
  static final String NAME = "deflate";

  private static final Option LEVEL =
      Option.integer(
              "level",
              1,
              Settings.MAX_LEVEL,
              Level.USUAL.number(),
              "how hard to search for matches, as in gzip")
          .byLevel(1, 2, 3, 4, 5, 6, 7, 8, 9);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "The algorithm of gzip and zip: matches within 32 KiB, then Huffman codes";
  }

  @Override
  public List<Option> options() {
    return List.of(LEVEL);
  }

  @Override
  public Encoder encoder(Options options) {
    PieceEncoder encoder = new PieceEncoder(level(options));
    StreamPiece piece = new StreamPiece();
    return (block, payload) -> {
      piece.clear();
      for (int at = block.position(); ; piece.follow(piece)) {
        at += piece.append(block.array(), at, block.limit() - at);
        payload.write(piece.encode(encoder, at == block.limit()).result.written());
        if (at == block.limit()) {
          return;
        }
      }
    };
  }

  @Override
  public Decoder decoder() {
    return new DeflateDecoder();
  }

  @Override
  public List<Section> explain(Example example, Options options) {
    return new DeflateExplanation(example.bytes(), level(options)).sections();
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    return new PieceEncoder(level(options)).memory(Math.min(blockSize, StreamPiece.CAPACITY))
        + StreamPiece.memory(blockSize);
  }

  @Override
  public long decoderMemory(int blockSize) {
    return BlockReader.MEMORY;
  }

  static Level level(Options options) {
    return new Level(options.integer(LEVEL.name()));
  }
}
