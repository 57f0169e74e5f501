package org.bitfold.testkit;

import java.io.IOException;
import org.bitfold.Registry;
import org.bitfold.codec.Codec;
import org.junit.jupiter.api.Test;

/** {@code store} is part of the API's module, whose tests cannot use the kit. */
class StoreCodecTest {
  @Test
  void staysWithinItsStatedMemory() throws IOException {
    CodecContract contract =
        new CodecContract() {
          @Override
          protected Codec codec() {
            return Registry.of().get("store");
          }
        };
    contract.newBuiltInCodersStayWithinTheirStatedMemory();
    contract.usedBuiltInCodersStayWithinTheirStatedMemory();
  }
}
