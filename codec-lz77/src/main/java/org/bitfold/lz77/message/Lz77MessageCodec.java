package org.bitfold.lz77.message;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.spi.MessageCodec;

/**
 * LZ77 for data too short to learn from: what a long file would teach the coder, its repeated
 * strings and its codes, is agreed beforehand in a {@link MessageDictionary}.
 *
 * <p>Without one there are no strings, and the codes are fixed ones for text. {@link Symbols} has
 * the alphabets, {@link MessageParser} finds the matches, and {@link Trainer} makes dictionaries.
 */
@AutoService({Codec.class, MessageCodec.class})
public final class Lz77MessageCodec extends DictionaryCodec implements MessageCodec {
  public Lz77MessageCodec() {
    super("lz77-message", MessageDictionary.NONE);
  }

  @Override
  public void train(List<byte[]> samples, int maxSize, Sink body) throws IOException {
    Trainer.train(samples, maxSize).write(body);
  }

  @Override
  public Codec withDictionary(String name, Source body) throws CorruptDataException {
    return new DictionaryCodec(name, MessageDictionary.read(body));
  }
}
