package org.bitfold.branch;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.recognise.Recogniser;

/** Writes a block with the targets in its code made absolute, and then each {@link Stretch}. */
abstract class BranchCodec implements Codec, Explainable {
  abstract InstructionSet instructions();

  @Override
  public Optional<BlockScanner> scanner(Options options) {
    return Optional.of(new Recogniser());
  }

  @Override
  public Encoder encoder(Options options) {
    InstructionSet set = instructions();
    TargetSample sample = new TargetSample(set);
    boolean[] kinds = new boolean[InstructionSet.KINDS];
    return (block, payload) -> {
      int start = payload.position();
      payload.write(block);
      int lastEnd = 0;
      for (Stretch stretch : Stretches.of(block, set)) {
        if (sample.choose(stretch, block.array(), block.position(), kinds)) {
          stretch.convert(set, kinds, payload.reserve(0), start, 1);
          stretch.write(lastEnd, kinds, payload);
          lastEnd = stretch.end();
        }
      }
    };
  }

  @Override
  public Decoder decoder() {
    InstructionSet set = instructions();
    boolean[] kinds = new boolean[InstructionSet.KINDS];
    return (payload, block) -> {
      int start = block.position();
      int length = block.remaining();
      block.write(payload.readSlice(length));
      for (int lastEnd = 0; payload.hasRemaining(); ) {
        Stretch stretch = Stretch.read(payload, lastEnd, length, kinds);
        stretch.convert(set, kinds, block.reserve(0), start, -1);
        lastEnd = stretch.end();
      }
    };
  }

  @Override
  public List<Section> explain(Example example, Options options) throws IOException {
    Source bytes = Source.of(example.bytes());
    return BranchExplanation.of(bytes.withHint(new Recogniser().scan(bytes)), instructions());
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    // A stretch is smaller than the region that it is made from.
    return Recogniser.memory(blockSize)
        + Recogniser.regionMemory(blockSize)
        + TargetSample.MEMORY
        + Sites.MEMORY
        + InstructionSet.KINDS;
  }

  @Override
  public long decoderMemory(int blockSize) {
    return Sites.MEMORY + InstructionSet.KINDS;
  }
}
