package org.bitfold.branch;

import com.google.auto.service.AutoService;
import org.bitfold.codec.Codec;

/** The branch filter for x86 code, for chains such as {@code x86+lz77}. */
@AutoService(Codec.class)
public final class X86Codec extends BranchCodec {
  @Override
  public String name() {
    return "x86";
  }

  @Override
  public String description() {
    return "Makes x86 call targets absolute; shrinks nothing alone, so chain it";
  }

  @Override
  InstructionSet instructions() {
    return new X86Instructions();
  }
}
