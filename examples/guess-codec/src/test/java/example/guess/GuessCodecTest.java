package example.guess;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class GuessCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new GuessCodec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of("IooBB8EmR+V5AAA4eExyLOc9YAESAADUp/NRCZQbIgKltj7m2ueCngEvSCPnVFwORbQAAAAA");
  }
}
