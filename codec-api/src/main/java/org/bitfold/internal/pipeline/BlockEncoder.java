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
import org.bitfold.internal.spi.Contest;
import org.bitfold.internal.spi.Sampler;

/** Turns each block into its smallest payload, or stores it. For one thread at a time. */
final class BlockEncoder implements Sampler {
  /**
   * A block ready to write.
   *
   * @param stored the block itself if it is stored; else its payload is the next in the buffer
   */
  record Encoded(BlockHead.Coding coding, Optional<Source> stored, String note) {
    /** Returns an equal block that does not point into the array from which it was encoded. */
    Encoded detached() {
      return new Encoded(
          coding,
          stored.map(
              block ->
                  Source.of(Arrays.copyOfRange(block.array(), block.position(), block.limit()))),
          note);
    }
  }

  private final Chains chains;
  private final ChainEncoder encoder;

  /** Every payload is written here, since one may grow past its block. Only the best is copied. */
  private final Sink scratch = Sink.growing();

  BlockEncoder(Chains chains) {
    this.chains = chains;
    encoder = new ChainEncoder(chains);
  }

  @Override
  public boolean has(String spec) {
    return chains.has(spec);
  }

  @Override
  public int sizeOf(String spec, Source bytes) throws IOException {
    return run(spec, bytes).isEmpty() ? bytes.remaining() : scratch.size();
  }

  @Override
  public Optional<Hint> scan(String spec, Source bytes) throws IOException {
    Optional<BlockScanner> scanner =
        has(spec) ? chains.get(spec).get(0).newScanner() : Optional.empty();
    return scanner.isEmpty()
        ? Optional.empty()
        : Optional.of(chains.get(spec).get(0).scan(scanner.get(), bytes));
  }

  /** Appends the payloads to the buffer, one after the other. */
  List<Encoded> encode(List<PlannedBlock> blocks, Sink buffer, boolean withDictionary)
      throws IOException {
    List<Encoded> encoded = new ArrayList<>();
    for (PlannedBlock block : blocks) {
      Smallest smallest = new Smallest(block.bytes(), buffer);
      String note = block.choice().choose(smallest, this);
      String usualSpec = smallest.spec;
      for (NamedChain.Entry entry : block.tries()) {
        if (smallest.challenge(entry.spec(), entry.hint()) && !entry.note().isEmpty()) {
          note = entry.note();
        }
        // Later chains and the caller would get the changed bytes, even if this chain has lost.
        smallest.checkUnchanged(entry.spec());
      }
      if (withDictionary) {
        settleWithDictionary(smallest, usualSpec, note, encoded);
      } else {
        encoded.add(smallest.settle(note));
      }
    }
    return encoded;
  }

  private void settleWithDictionary(
      Smallest whole, String usualSpec, String note, List<Encoded> encoded) throws IOException {
    String dictionary = chains.dictionarySpec().orElseThrow();
    whole.challenge(dictionary, Optional.empty());
    List<Source> stretches =
        new DictionaryStretches(this, dictionary, chains.baselineSpec())
            .thatPay(whole.bytes(), usualSpec, whole.best());
    if (stretches.isEmpty()) {
      encoded.add(whole.settle(note));
    }
    for (Source bytes : stretches) {
      Smallest stretch = new Smallest(bytes, whole.buffer);
      stretch.enter(usualSpec, Optional.empty());
      stretch.challenge(dictionary, Optional.empty());
      encoded.add(stretch.settle(note));
    }
  }

  /** Leaves the payload in the scratch buffer, and returns no steps if there is none. */
  private List<BlockHead.Step> run(String spec, Source bytes) throws IOException {
    return has(spec)
        ? encoder.encode(chains.get(spec), bytes.atStreamOffset(bytes.streamOffset()), scratch)
        : List.of();
  }

  private Blame blame(String spec) {
    return Blame.of(chains.get(spec).stream().map(Stage::codec).toList());
  }

  private void verify(String spec, BlockHead.Coding coding, Source payload, Source block)
      throws IOException {
    scratch.clear(block.remaining());
    try {
      // A reader may start at any block, so the decoder must not have seen the earlier ones.
      chains.newDecoder().decode(coding, payload, scratch);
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

  /** Returns the bytes that the names of a chain take in a block's head. */
  private static int lengthOfNames(List<BlockHead.Step> steps) {
    int length = 0;
    for (BlockHead.Step step : steps) {
      length += step.codec().length();
    }
    return length;
  }

  /** The smallest payload of one block so far. It lies in the buffer, after what is written. */
  private final class Smallest implements Contest {
    private final Source block;
    private final Sink buffer;
    private final int checksum;
    private List<BlockHead.Step> steps;
    private String spec = StoreCodec.NAME;

    Smallest(Source block, Sink buffer) {
      this.block = block;
      this.buffer = buffer;
      checksum = Checksums.of(block);
      steps = List.of(new BlockHead.Step(StoreCodec.NAME, block.remaining()));
    }

    @Override
    public Source bytes() {
      return block.atStreamOffset(block.streamOffset());
    }

    @Override
    public int best() {
      return steps.get(steps.size() - 1).length();
    }

    @Override
    public int enter(String rival, Optional<Hint> hint) throws IOException {
      List<BlockHead.Step> written = run(rival, hint.map(block::withHint).orElse(block));
      if (!written.isEmpty() && scratch.size() < best()) {
        keep(rival, written);
      }
      return written.isEmpty() ? block.remaining() : scratch.size();
    }

    /** Enters a chain of the user's, which must also pay for longer names. Returns if it won. */
    boolean challenge(String rival, Optional<Hint> hint) throws IOException {
      List<BlockHead.Step> written = run(rival, hint.map(block::withHint).orElse(block));
      int longer = Math.max(0, lengthOfNames(written) - lengthOfNames(steps));
      boolean wins = !written.isEmpty() && scratch.size() + longer < best();
      if (wins) {
        keep(rival, written);
      }
      return wins;
    }

    private void keep(String winner, List<BlockHead.Step> written) throws IOException {
      int size = scratch.size();
      System.arraycopy(scratch.written().array(), 0, buffer.reserve(size), buffer.position(), size);
      steps = written;
      spec = winner;
    }

    void checkUnchanged(String suspect) throws IOException {
      if (Checksums.of(block) != checksum) {
        throw new Blame(suspect, blame(suspect).jars()).failure("changed its input");
      }
    }

    Encoded settle(String note) throws IOException {
      int length = block.remaining();
      boolean stored = best() == length;
      boolean verify = !stored && chains.verifies(chains.get(spec));
      Source payload =
          stored ? block : Source.of(buffer.reserve(best()), buffer.position(), best());
      BlockHead.Coding coding =
          new BlockHead.Coding(length, checksum, stored ? checksum : Checksums.of(payload), steps);
      if (verify || stored) {
        checkUnchanged(chains.codec());
      }
      if (verify) {
        verify(spec, coding, payload, block);
      }
      buffer.advance(stored ? 0 : best());
      return new Encoded(coding, stored ? Optional.of(block) : Optional.empty(), note);
    }
  }
}
