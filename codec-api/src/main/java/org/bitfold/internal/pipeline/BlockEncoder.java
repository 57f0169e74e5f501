package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bitfold.CodecFailureException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Hint;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.format.Checksums;
import org.bitfold.internal.spec.StoreCodec;
import org.bitfold.internal.spi.Selector;

/** Turns a block into its smallest payload under a plan, or stores it. For one thread at a time. */
final class BlockEncoder {
  /** A block ready to write. A stored block's payload is a view of the block itself. */
  record Encoded(BlockHead.Coding coding, Source payload) {}

  private final Plan plan;
  private final Map<String, ChainEncoder> encoders = new HashMap<>();

  /** Every trial is written here, since one may grow past its block. Only the best is copied. */
  private final Sink scratch = Sink.growing();

  BlockEncoder(Plan plan) {
    this.plan = plan;
  }

  Encoded encode(Source block, Map<String, Hint> hints, Sink buffer) throws IOException {
    int length = block.remaining();
    int checksum = Checksums.of(block);
    Trials trials = new Trials(block, hints, buffer);
    plan.choose(trials);
    boolean stored = trials.best() == length;
    boolean verify = !stored && plan.verifies(plan.chain(trials.bestSpec));
    Source payload = stored ? block : buffer.written();
    BlockHead.Coding coding =
        new BlockHead.Coding(
            length, checksum, stored ? checksum : Checksums.of(payload), trials.bestSteps);
    if (verify || stored) {
      checkUnchanged(block, checksum);
    }
    if (verify) {
      verify(coding, buffer.written(), block);
    }
    return new Encoded(coding, payload);
  }

  private void checkUnchanged(Source block, int checksum) throws IOException {
    if (Checksums.of(block) != checksum) {
      throw new CodecFailureException(plan.settings().codec(), "changed its input");
    }
  }

  private void verify(BlockHead.Coding coding, Source payload, Source block) throws IOException {
    scratch.clear(block.remaining());
    try {
      // A reader may start at any block, so the decoder must not have seen the earlier ones.
      new BlockDecoder(plan.settings().registry()).decode(coding, payload, scratch);
    } catch (CorruptDataException e) {
      throw CodecCalls.failure(coding.chain(), "cannot read what it wrote: " + e.getMessage(), e);
    }
    if (!Arrays.equals(
        scratch.written().array(),
        0,
        scratch.size(),
        block.array(),
        block.position(),
        block.limit())) {
      throw new CodecFailureException(coding.chain(), "returned wrong bytes for what it wrote");
    }
  }

  private final class Trials implements Selector.Probe {
    private final Source block;
    private final Map<String, Hint> hints;

    private final Sink buffer;
    private List<BlockHead.Step> bestSteps;
    private String bestSpec = StoreCodec.NAME;

    Trials(Source block, Map<String, Hint> hints, Sink buffer) {
      this.block = block;
      this.hints = hints;
      this.buffer = buffer;
      bestSteps = List.of(new BlockHead.Step(StoreCodec.NAME, block.remaining()));
    }

    @Override
    public Source bytes() {
      return part(0, length());
    }

    @Override
    public int length() {
      return block.remaining();
    }

    @Override
    public int best() {
      return bestSteps.get(bestSteps.size() - 1).length();
    }

    @Override
    public int run(String spec) throws IOException {
      List<BlockHead.Step> steps = encode(spec, 0, length());
      if (steps.isEmpty()) {
        return length();
      }
      if (scratch.size() < best()) {
        buffer.clear(length());
        buffer.write(scratch.written());
        bestSteps = steps;
        bestSpec = spec;
      }
      return scratch.size();
    }

    @Override
    public boolean isRecognisedBy(String spec) {
      Hint hint = hints.get(spec);
      return hint != null && hint.recognised();
    }

    @Override
    public int trySize(String spec, int offset, int length) throws IOException {
      return encode(spec, offset, length).isEmpty() ? length : scratch.size();
    }

    private List<BlockHead.Step> encode(String spec, int offset, int length) throws IOException {
      ChainEncoder encoder = encoders.get(spec);
      if (encoder == null) {
        encoder = new ChainEncoder(plan.chain(spec));
        encoders.put(spec, encoder);
      }
      Hint hint = hints.get(spec);
      Source part = part(offset, length);
      return encoder.encode(hint == null ? part : part.withHint(hint), scratch);
    }

    private Source part(int offset, int length) {
      return Source.of(block.array(), block.position() + offset, length)
          .atStreamOffset(block.streamOffset() + offset);
    }
  }
}
