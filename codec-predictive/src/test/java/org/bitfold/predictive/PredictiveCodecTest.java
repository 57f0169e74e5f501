package org.bitfold.predictive;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.internal.recognise.Layout;
import org.bitfold.testkit.CodecContract;

class PredictiveCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new PredictiveCodec();
  }

  @Override
  protected List<byte[]> extraInputs() {
    return List.of(
        Media.file(
            Media.bmp(40, 21, 20, 24, 0, new byte[0]),
            Media.samples(new Layout(3, 1, false, false, 21, 1), 420)),
        Media.wav(
            Media.format(1, 2, 16),
            "data",
            0,
            Media.samples(new Layout(2, 2, false, true, 0, 0), 500)),
        // One channel of bytes takes the most memory.
        Media.wav(
            Media.format(1, 1, 8),
            "data",
            0,
            Media.samples(new Layout(1, 1, false, false, 0, 0), 500)));
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of(
        "WuoCC4kjexDqEDnlQILD5Cg+h8n56GR3hBEiAABXqseeK9Xv70j12HOl+vmfAAAAAIC7kiRJ8j1SPfZcqf4A");
  }
}
