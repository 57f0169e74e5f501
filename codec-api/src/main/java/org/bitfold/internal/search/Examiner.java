package org.bitfold.internal.search;

import java.io.IOException;
import java.util.Optional;
import org.bitfold.BitfoldException;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Searchable;
import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.pipeline.BlockDecoder;
import org.bitfold.internal.spec.CodecCalls;
import org.jspecify.annotations.Nullable;

/** Rules a block out, or else decodes it and marks its selected lines. For one thread at a time. */
final class Examiner {
  private final Query query;
  private final Registry registry;
  private final BlockDecoder decoder;
  private Searchable.@Nullable Sieve sieve;
  private @Nullable Codec codecOfSieve;

  Examiner(Query query, Settings settings) {
    this.query = query;
    registry = settings.registry();
    // The output limit holds for each file, and is checked as that is read.
    decoder = new BlockDecoder(settings.withMaxOutput(Long.MAX_VALUE));
  }

  Block examine(Block block, boolean sift) throws IOException {
    if (sift && block.placed != null) {
      block.ruledOut =
          sift(block.placed.head().coding(), block.buffers.forms().payload().written());
    }
    if (block.ruledOut != null) {
      block.lineFeeds = block.ruledOut.lineFeeds();
    } else {
      decode(block);
      scan(block);
    }
    return block;
  }

  Block decode(Block block) throws IOException {
    if (block.placed != null) {
      block.buffers.forms().decode(block.placed, decoder);
    }
    int lineFeeds = LineFeeds.count(block.bytes(), 0, block.length);
    if (block.placed != null && block.ruledOut != null && lineFeeds != block.lineFeeds) {
      throw block.placed.corrupt(
          "it has " + lineFeeds + " line feeds, but its codec said " + block.lineFeeds);
    }
    block.lineFeeds = lineFeeds;
    block.ruledOut = null;
    return block;
  }

  private void scan(Block block) {
    byte[] bytes = block.bytes();
    int first = LineFeeds.first(bytes, 0, block.length);
    block.headAlerts = query.isAlertedBy(bytes, 0, first < 0 ? block.length : first);
    if (first >= 0) {
      int tail = LineFeeds.last(bytes, first, block.length) + 1;
      query.mark(bytes, first + 1, tail, block.buffers.selected());
      block.tailAlerts = query.isAlertedBy(bytes, tail, block.length);
    }
  }

  private Searchable.@Nullable RuledOut sift(BlockHead.Coding coding, Source payload)
      throws IOException {
    // The payload of a longer chain is not the first codec's own.
    Codec codec = coding.steps().size() == 1 ? registry.find(coding.chain()).orElse(null) : null;
    if (!(codec instanceof Searchable searchable)) {
      return null;
    }
    if (sieve == null || !codec.equals(codecOfSieve)) {
      sieve = CodecCalls.call(codec, "sieve()", () -> searchable.sieve(query.needles()));
      codecOfSieve = codec;
    }
    Searchable.Sieve own = sieve;
    return CodecCalls.call(codec, "sift()", () -> siftIfValid(own, payload, coding.length()))
        .orElse(null);
  }

  private static Optional<Searchable.RuledOut> siftIfValid(
      Searchable.Sieve sieve, Source payload, int length) throws IOException {
    try {
      return sieve.sift(payload, length);
    } catch (BitfoldException toldByTheDecoder) {
      return Optional.empty();
    }
  }
}
