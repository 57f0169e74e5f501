package org.bitfold.predictive;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class PredictiveCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new PredictiveCodec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of(
        "WuoCC4kjexDqEDnlQILD5Cg+h8n56GR3hBEiAABXqseeK9Xv70j12HOl+vmfAAAAAIC7kiRJ8j1SPfZcqf4A");
  }
}
