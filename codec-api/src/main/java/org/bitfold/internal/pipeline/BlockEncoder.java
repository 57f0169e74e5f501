package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Hint;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.format.Checksums;
import org.bitfold.internal.spec.Blame;
import org.bitfold.internal.spec.Stage;
import org.bitfold.internal.spec.StoreCodec;
import org.bitfold.internal.spi.BlockCoder;
import org.bitfold.internal.spi.Cutter;

/**
 * Turns each block of a batch into its smallest payload under a plan, or stores it. For one thread
 * at a time.
 */
final class BlockEncoder {
  /**
   * A block ready to write.
   *
   * @param stored the block itself if it is stored; else its payload is the next in the buffer
   */
  record Encoded(BlockHead.Coding coding, Optional<Source> stored, String note) {}

  private final Plan plan;
  private final ChainEncoder chains;

  /** Every trial is written here, since one may grow past its block. Only the best is copied. */
  private final Sink scratch = Sink.growing();

  BlockEncoder(Plan plan) {
    this.plan = plan;
    chains = new ChainEncoder(plan);
  }

  /** Replaces the buffer's content by the payloads, one after the other. */
  List<Encoded> encode(Cutter.Batch batch, Source window, Sink buffer, boolean withDictionary)
      throws IOException {
    buffer.clear(batch.length());
    Blocks blocks =
        new Blocks(
            window.atStreamOffset(window.streamOffset()).readSlice(batch.length()),
            buffer,
            withDictionary);
    batch.encode(blocks);
    if (blocks.done != batch.length()) {
      throw new IllegalStateException(
          "blocks cover " + blocks.done + " of a batch's " + batch.length() + " bytes");
    }
    return blocks.finished;
  }

  /** Leaves the payload in the scratch buffer, and returns no steps if there is none. */
  private List<BlockHead.Step> encode(String spec, Source bytes) throws IOException {
    return plan.has(spec)
        ? chains.encode(plan.chain(spec), bytes.atStreamOffset(bytes.streamOffset()), scratch)
        : List.of();
  }

  private void checkUnchanged(Source block, int checksum) throws IOException {
    if (Checksums.of(block) != checksum) {
      String spec = plan.settings().codec();
      throw new Blame(spec, blame(spec).jars()).failure("changed its input");
    }
  }

  private Blame blame(String spec) {
    return Blame.of(plan.chain(spec).stream().map(Stage::codec).toList());
  }

  private void verify(String spec, BlockHead.Coding coding, Source payload, Source block)
      throws IOException {
    scratch.clear(block.remaining());
    try {
      // A reader may start at any block, so the decoder must not have seen the earlier ones.
      new BlockDecoder(plan.settings()).decode(coding, payload, scratch);
    } catch (CorruptDataException e) {
      // The decoder's refusal has named its jar already.
      throw new Blame(coding.chain(), List.of())
          .failure("cannot read what it wrote: " + e.getMessage(), e);
    }
    if (!Arrays.equals(
        scratch.written().array(),
        0,
        scratch.size(),
        block.array(),
        block.position(),
        block.limit())) {
      throw blame(spec).failure("returned wrong bytes for what it wrote");
    }
  }

  private final class Blocks implements BlockCoder {
    private final Source batch;
    private final Sink buffer;
    private final List<Encoded> finished = new ArrayList<>();
    private final boolean withDictionary;
    private int done;

    Blocks(Source batch, Sink buffer, boolean withDictionary) {
      this.withDictionary = withDictionary;
      this.batch = batch;
      this.buffer = buffer;
    }

    @Override
    public Source bytes() {
      return batch.atStreamOffset(batch.streamOffset());
    }

    @Override
    public boolean has(String spec) {
      return plan.has(spec);
    }

    @Override
    public int trySize(String spec, Source bytes) throws IOException {
      return encode(spec, bytes).isEmpty() ? bytes.remaining() : scratch.size();
    }

    @Override
    public Optional<Hint> scan(String spec, Source bytes) throws IOException {
      Stage first = plan.chain(spec).get(0);
      Optional<BlockScanner> scanner = first.newScanner();
      return scanner.isEmpty() ? Optional.empty() : Optional.of(first.scan(scanner.get(), bytes));
    }

    @Override
    public Trials next(int length) {
      return new Trials(
          Source.of(batch.array(), batch.position() + done, length)
              .atStreamOffset(batch.streamOffset() + done));
    }

    private final class Trials implements Block {
      private final Source block;
      private final int checksum;
      private List<BlockHead.Step> bestSteps;
      private String bestSpec = StoreCodec.NAME;

      Trials(Source block) {
        this.block = block;
        checksum = Checksums.of(block);
        bestSteps = List.of(new BlockHead.Step(StoreCodec.NAME, block.remaining()));
      }

      @Override
      public Source bytes() {
        return block.atStreamOffset(block.streamOffset());
      }

      @Override
      public int best() {
        return bestSteps.get(bestSteps.size() - 1).length();
      }

      @Override
      public int run(String spec, Optional<Hint> hint) throws IOException {
        return run(spec, hint, best());
      }

      private int run(String spec, Optional<Hint> hint, int toBeat) throws IOException {
        List<BlockHead.Step> steps = encode(spec, hint.map(block::withHint).orElse(block));
        if (steps.isEmpty()) {
          return block.remaining();
        }
        int size = scratch.size();
        if (size < toBeat) {
          // The buffer counts the payload as written only once it is known to be the best.
          System.arraycopy(
              scratch.written().array(), 0, buffer.reserve(size), buffer.position(), size);
          bestSteps = steps;
          bestSpec = spec;
        }
        return size;
      }

      @Override
      public void finish(String note) throws IOException {
        if (!withDictionary) {
          settle(note);
          return;
        }
        String dictionary = plan.dictionarySpec().orElseThrow();
        String ownSpec = bestSpec;
        tryDictionary(dictionary);
        List<Integer> lengths =
            new DictionaryStretches(Blocks.this, dictionary, plan.baselineSpec())
                .thatPay(block, ownSpec, best());
        if (lengths.isEmpty()) {
          settle(note);
        }
        for (int length : lengths) {
          Trials stretch = next(length);
          stretch.run(ownSpec, Optional.empty());
          stretch.tryDictionary(dictionary);
          stretch.settle(note);
        }
      }

      private void tryDictionary(String spec) throws IOException {
        // Its name is the longer one, and must be paid for.
        int longer = spec.length() - bestSteps.get(0).codec().length();
        run(spec, Optional.empty(), best() - Math.max(0, longer));
      }

      private void settle(String note) throws IOException {
        int length = block.remaining();
        boolean stored = best() == length;
        boolean verify = !stored && plan.verifies(plan.chain(bestSpec));
        Source payload =
            stored ? block : Source.of(buffer.reserve(best()), buffer.position(), best());
        BlockHead.Coding coding =
            new BlockHead.Coding(
                length, checksum, stored ? checksum : Checksums.of(payload), bestSteps);
        if (verify || stored) {
          checkUnchanged(block, checksum);
        }
        if (verify) {
          verify(bestSpec, coding, payload, block);
        }
        buffer.advance(stored ? 0 : best());
        finished.add(new Encoded(coding, stored ? Optional.of(block) : Optional.empty(), note));
        done += length;
      }
    }
  }
}
