package example.rle;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class RleCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new RleCodec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of("NGFicmFjYWRhYnJhLCBhYnJhY2FkYWJyYSEgUXowIDAxMjM0NTY3ODkgYWJyYWNhZGFicmEu");
  }
}
