package org.bitfold.branch;

import com.google.auto.service.AutoService;
import org.bitfold.codec.Codec;

/** The branch filter for ARM64 code, for chains such as {@code arm64+lz77}. */
@AutoService(Codec.class)
public final class Arm64Codec extends BranchCodec {
  @Override
  public String name() {
    return "arm64";
  }

  @Override
  public String description() {
    return "Makes ARM64 call targets absolute; shrinks nothing alone, so chain it";
  }

  @Override
  InstructionSet instructions() {
    return new Arm64Instructions();
  }
}
