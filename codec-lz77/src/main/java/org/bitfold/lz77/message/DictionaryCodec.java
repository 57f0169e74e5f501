package org.bitfold.lz77.message;

import static org.bitfold.lz77.message.PartForm.PART_SIZE;

import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Option;
import org.bitfold.codec.Options;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Section;

/** The message codec with one dictionary, or with none. Each has a name of its own. */
class DictionaryCodec implements Codec, Explainable {
  private static final List<Option> OPTIONS =
      List.of(
          Option.integer(
                  "effort",
                  1,
                  MessageEffort.MAX,
                  1,
                  "how hard to search for matches; raised to 3 if there is no dictionary")
              .byLevel(1, 1, 1, 2, 2, 3, 4, 5, 5));

  /** For each byte of a part: itself, a token, a link in a chain, a head, and its bits. */
  private static final int ENCODER_BYTES_PER_BYTE = 1 + 8 + 4 + 4 + 8;

  /** For each byte of a part: itself, and the most payload that it can take. */
  private static final int DECODER_BYTES_PER_BYTE = 1 + 4;

  /** A part's own codes, and the work space to make them. */
  private static final int BYTES_FOR_CODES = 128 << 10;

  private final String name;
  private final MessageDictionary dictionary;

  DictionaryCodec(String name, MessageDictionary dictionary) {
    this.name = name;
    this.dictionary = dictionary;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return "Matches and ready Huffman codes, for short messages";
  }

  @Override
  public List<Option> options() {
    return OPTIONS;
  }

  @Override
  public Encoder encoder(Options options) {
    return new MessageEncoder(dictionary, effort(options));
  }

  @Override
  public Decoder decoder() {
    return new MessageDecoder(dictionary);
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    return memory(ENCODER_BYTES_PER_BYTE, blockSize);
  }

  @Override
  public long decoderMemory(int blockSize) {
    return memory(DECODER_BYTES_PER_BYTE, blockSize);
  }

  @Override
  public List<Section> explain(Example example, Options options) throws IOException {
    return new MessageExplanation(example.bytes(), dictionary, effort(options)).sections();
  }

  private MessageEffort effort(Options options) {
    return MessageEffort.of(options.integer("effort"), dictionary);
  }

  private static long memory(long bytesAByte, int blockSize) {
    return BYTES_FOR_CODES + bytesAByte * Buffers.capacityFor(Math.min(blockSize, PART_SIZE));
  }
}
