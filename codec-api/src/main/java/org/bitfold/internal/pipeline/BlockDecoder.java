package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bitfold.CodecFailureException;
import org.bitfold.CorruptDataException;
import org.bitfold.DictionaryMismatchException;
import org.bitfold.MissingCodecException;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.SharedDictionary;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.format.Checksums;
import org.bitfold.internal.format.Limits;
import org.bitfold.internal.format.PlacedBlock;
import org.bitfold.internal.spec.Blame;
import org.bitfold.internal.spec.CodecCalls;
import org.bitfold.internal.spec.Names;
import org.bitfold.internal.spec.Providers;

/** Runs a block's chain backwards and checks the result. For one thread at a time. */
public final class BlockDecoder {
  private final Settings settings;

  // Only the last chain's decoders and buffers are held, so memory is that of one chain.
  private final Decoders decoders = new Decoders();
  private final Sink[] between = {Sink.growing(), Sink.growing()};

  private String lastChain = "";
  private boolean reusedOne;
  private long decoded;

  public BlockDecoder(Settings settings) {
    this.settings = settings;
  }

  /** Returns the bytes that decoding a block holds, its payload and its output apart. */
  public static long workingMemory(BlockHead.Coding coding, Settings settings) throws IOException {
    long memory = 0;
    int length = coding.length();
    for (BlockHead.Step step : coding.steps()) {
      memory += CodecCalls.decoderMemory(find(step.codec(), settings), length);
      length = step.length();
      memory += coding.steps().size() > 1 ? length : 0;
    }
    return memory;
  }

  /** Returns whether so many more bytes keep all that this has decoded within the output limit. */
  public boolean hasRoomFor(int length) {
    return length <= settings.maxOutput() - decoded;
  }

  /** Replaces the content of {@code original} with the block's verified bytes. */
  public void decode(PlacedBlock block, Source payload, Sink original) throws IOException {
    if (!hasRoomFor(block.head().length())) {
      throw Limits.output(settings.maxOutput());
    }
    decoded += block.head().length();
    try {
      decode(block.head().coding(), payload, original);
    } catch (CorruptDataException e) {
      throw block.corrupt(String.valueOf(e.getMessage()));
    }
  }

  void decode(BlockHead.Coding coding, Source payload, Sink original) throws IOException {
    String chain = coding.chain();
    if (!chain.equals(lastChain)) {
      decoders.dropOwn();
      Arrays.setAll(between, unused -> Sink.growing());
      lastChain = chain;
    }
    reusedOne = false;
    try {
      decodeChain(coding, payload, original, /* mayReuse= */ true);
    } catch (CorruptDataException | CodecFailureException e) {
      if (!reusedOne) {
        throw e;
      }
      // A decoder that is spoiled by use must not cost the block, and no error may tell of another
      // block.
      decoders.dropOwn();
      decodeChain(coding, payload, original, /* mayReuse= */ false);
    }
  }

  private void decodeChain(BlockHead.Coding coding, Source payload, Sink original, boolean mayReuse)
      throws IOException {
    Source input = payload.atStreamOffset(0);
    for (int i = coding.steps().size() - 1; i >= 0; i--) {
      Sink output = i == 0 ? original : between[i & 1];
      int length = i == 0 ? coding.length() : coding.steps().get(i - 1).length();
      if (i > 0) {
        output.clear(length);
      }
      decodeStage(coding.steps().get(i).codec(), input, length, output, mayReuse);
      input = output.written();
    }
    if (Checksums.of(input) != coding.checksum()) {
      throw blame(coding).failure("returned wrong bytes for an intact payload");
    }
  }

  private Blame blame(BlockHead.Coding coding) throws IOException {
    List<Codec> chain = new ArrayList<>();
    for (BlockHead.Step step : coding.steps()) {
      chain.add(find(step.codec(), settings));
    }
    return Blame.of(chain);
  }

  private void decodeStage(String name, Source payload, int length, Sink output, boolean mayReuse)
      throws IOException {
    Codec codec = find(name, settings);
    output.clear();
    Sink exact;
    try {
      exact = Sink.into(output.reserve(length), output.position(), length);
    } catch (OutOfMemoryError e) {
      throw CodecCalls.heapTooSmallToDecode(codec, length, e);
    }
    Decoder used = mayReuse ? decoders.take(name, codec) : null;
    reusedOne |= used != null;
    Decoder decoder = used != null ? used : CodecCalls.newDecoder(codec, length);
    CodecCalls.decode(codec, length, () -> decoder.decode(payload, exact));
    if (exact.size() != length) {
      throw Blame.of(codec).failure("returned " + exact.size() + " bytes, expected " + length);
    }
    output.advance(length);
    decoders.giveBack(name, codec, decoder);
  }

  private static Codec find(String name, Settings settings) throws IOException {
    Optional<String> needed = Names.dictionaryId(name);
    Optional<String> given = settings.dictionary().map(SharedDictionary::id);
    if (needed.isPresent() && !needed.equals(given)) {
      throw new DictionaryMismatchException(needed.get(), given);
    }
    Registry registry = settings.registry();
    return registry.find(name).orElseThrow(() -> missing(name, registry));
  }

  private static MissingCodecException missing(String name, Registry registry) {
    return Names.isBuiltIn(name)
        ? new MissingCodecException(
            name, "add org.bitfold:bitfold-bundle to the class path, or upgrade Bitfold")
        : new MissingCodecException(
            name,
            Providers.missing("codec '" + name + "' is not installed", name, registry.problems()));
  }
}
