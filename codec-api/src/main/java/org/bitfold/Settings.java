package org.bitfold;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.spec.Names;
import org.bitfold.internal.spi.Selector;
import org.jspecify.annotations.Nullable;

/**
 * The settings for compressing and decompressing.
 *
 * <pre>{@code
 * Settings settings = Settings.defaults().withLevel(5).withThreads(4);
 * }</pre>
 *
 * <p>Instances are immutable and thread-safe. Each {@code with} method returns a changed copy, and
 * throws {@link NullPointerException} for a null argument.
 */
public final class Settings {
  /** The highest level. Only {@link #withMax} makes smaller files. */
  public static final int MAX_LEVEL = 9;

  private static final int MIN_BLOCK_SIZE = 1 << 10;
  private static final int MAX_THREADS = 4096;
  private static final long MAX_DEFAULT_MEMORY = 2L << 30;

  private static final Settings DEFAULTS = new Settings();

  private final Values values;

  /**
   * The fields change only before a {@code Settings} is built around them. Its final field then
   * publishes them safely to other threads.
   */
  private static final class Values implements Cloneable {
    String codec = Selector.AUTO;
    List<String> tries = List.of();
    int level = 3;
    boolean max;
    int blockSize = 4 << 20;
    int threads = 1;
    long maxOutput = Long.MAX_VALUE;
    long memoryLimit = Math.min(Runtime.getRuntime().maxMemory() / 2, MAX_DEFAULT_MEMORY);
    @Nullable Boolean verify;
    @Nullable Registry registry;
    @Nullable SharedDictionary dictionary;

    /** Made once, so that streams can tell by it that their settings are alike. */
    @Nullable Registry registryWithDictionary;

    boolean flushEndsBlock = true;
    Consumer<String> notes = note -> {};

    Registry registry() {
      return registry != null ? registry : Registry.installed();
    }

    void use(@Nullable Registry codecs, @Nullable SharedDictionary shared) {
      registry = codecs;
      dictionary = shared;
      registryWithDictionary = shared == null ? null : registry().alsoFinding(shared.codec());
    }

    Values copy() {
      try {
        return (Values) super.clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private Settings() {
    this(new Values());
  }

  private Settings(Values values) {
    this.values = values;
  }

  /**
   * Returns the default settings: codec {@code auto} at level 3, blocks of 4 MiB, one thread, and
   * no limit on output.
   */
  public static Settings defaults() {
    return DEFAULTS;
  }

  /**
   * Selects the codecs with a spec, such as {@code auto}, {@code huffman}, {@code
   * lzw:bits=12,reset=full}, or the chain {@code delta:stride=3+huffman}. This method does not
   * check the spec. An invalid spec causes an {@link IllegalArgumentException} when compression
   * starts. Readers ignore the spec.
   */
  public Settings withCodec(String spec) {
    return change(copy -> copy.codec = Objects.requireNonNull(spec));
  }

  /**
   * Adds a chain that {@code auto} tries on every block, after its own. A block keeps it if that
   * makes the block smaller. It is passed over where the scanner of its first codec does not
   * {@linkplain org.bitfold.codec.Hint#recognised recognise} the block.
   *
   * <p>Each call adds one {@linkplain #withCodec spec}. An invalid spec, or a codec other than
   * {@code auto}, causes an {@link IllegalArgumentException} when compression starts.
   */
  public Settings withTry(String spec) {
    List<String> tries = new ArrayList<>(values.tries);
    if (!tries.contains(spec)) {
      tries.add(spec);
    }
    return change(copy -> copy.tries = List.copyOf(tries));
  }

  /**
   * Sets the compression level, from 1 (fastest) to 9 (smallest), and turns {@link #withMax} off.
   * An option in the spec overrides the value that the level would give it.
   *
   * @throws IllegalArgumentException if the level is out of range
   */
  public Settings withLevel(int level) {
    check("the level", level, 1, MAX_LEVEL);
    return change(
        copy -> {
          copy.level = level;
          copy.max = false;
        });
  }

  /**
   * Selects the smallest output, whatever the time. This sets level 9, and lets {@code auto} use
   * context mixing for the blocks that it makes smaller. Such blocks are far slower both to write
   * and to read.
   */
  public Settings withMax() {
    return change(
        copy -> {
          copy.level = MAX_LEVEL;
          copy.max = true;
        });
  }

  /**
   * Sets the greatest number of original bytes in a block, from 1 KiB to 64 MiB. A block is the
   * unit of parallel work, of seeking, and of loss after damage.
   *
   * @throws IllegalArgumentException if the size is out of range
   */
  public Settings withBlockSize(int bytes) {
    check("the block size", bytes, MIN_BLOCK_SIZE, BlockHead.MAX_LENGTH);
    return change(copy -> copy.blockSize = bytes);
  }

  /**
   * Sets the greatest number of threads that compress or decompress, from 1 to 4096. With 1, all
   * work runs on the calling thread.
   *
   * @throws IllegalArgumentException if the number is out of range
   */
  public Settings withThreads(int threads) {
    check("the number of threads", threads, 1, MAX_THREADS);
    return change(copy -> copy.threads = threads);
  }

  /**
   * Limits the number of bytes that decompression may decode. A reader throws {@link
   * LimitExceededException} instead of exceeding the limit, and recovery reports the rest as lost.
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  public Settings withMaxOutput(long bytes) {
    check("the output limit", bytes, 0, Long.MAX_VALUE);
    return change(copy -> copy.maxOutput = bytes);
  }

  /**
   * Limits the memory that a stream uses for blocks in progress. The stream keeps to the limit by
   * running fewer threads, but always works on at least one block. The default is half the heap,
   * and at most 2 GiB.
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  public Settings withMemoryLimit(long bytes) {
    check("the memory limit", bytes, 0, Long.MAX_VALUE);
    return change(copy -> copy.memoryLimit = bytes);
  }

  /**
   * Sets whether a writer decodes each block or message and compares it with the input before
   * writing it. A difference causes a {@link CodecFailureException}. By default, only the output of
   * third-party codecs is verified.
   */
  public Settings withVerify(boolean verify) {
    return change(copy -> copy.verify = verify);
  }

  /** Sets where codecs are looked up. The default is {@link Registry#installed}. */
  public Settings withRegistry(Registry registry) {
    return change(copy -> copy.use(Objects.requireNonNull(registry), copy.dictionary));
  }

  /**
   * Sets a callback that receives notes, one line of text at a time. A writer reports which formats
   * the codecs detected in the input, or why they detected none. Readers and recovery report
   * padding after the last stream. A call from path to path reports a source that grew while it was
   * read.
   *
   * <p>The callback runs on the thread that called Bitfold, and an exception from it reaches that
   * caller. It must be thread-safe if several threads use these settings at once.
   */
  public Settings withNotes(Consumer<String> listener) {
    return change(copy -> copy.notes = Objects.requireNonNull(listener));
  }

  /**
   * Sets the dictionary for a {@link MessageCoder} and for {@code .bfz} streams. A writer tries the
   * dictionary on all of the data, and uses it wherever that becomes smaller. A reader then needs
   * the same dictionary. Writing with a dictionary requires the codec {@code auto}.
   */
  public Settings withDictionary(SharedDictionary dictionary) {
    return change(copy -> copy.use(copy.registry, Objects.requireNonNull(dictionary)));
  }

  /**
   * Sets whether an output stream's {@code flush} ends a block, as it does by default. Pass false
   * if a logger or writer flushes the stream often, because short blocks compress badly. The output
   * then does not depend on flushes. But the last block stays in memory until it is full or the
   * stream is finished, so a crash loses it.
   */
  public Settings withFlushEndsBlock(boolean endsBlock) {
    return change(copy -> copy.flushEndsBlock = endsBlock);
  }

  /** Returns the spec. */
  public String codec() {
    return values.codec;
  }

  /** Returns the specs that {@link #withTry} has added, in order, as an unmodifiable list. */
  public List<String> tries() {
    return values.tries;
  }

  /** Returns the level. */
  public int level() {
    return values.level;
  }

  /** Returns whether {@link #withMax} is on. The level is then 9. */
  public boolean isMax() {
    return values.max;
  }

  /** Returns the block size in bytes. */
  public int blockSize() {
    return values.blockSize;
  }

  /** Returns the greatest number of threads that compress or decompress. */
  public int threads() {
    return values.threads;
  }

  /** Returns the output limit in bytes, or {@link Long#MAX_VALUE} if there is none. */
  public long maxOutput() {
    return values.maxOutput;
  }

  /** Returns the memory limit in bytes. */
  public long memoryLimit() {
    return values.memoryLimit;
  }

  /** Returns whether blocks written by the named codec are {@linkplain #withVerify verified}. */
  public boolean verifies(String codec) {
    return values.verify != null ? values.verify : !Names.isBuiltIn(codec);
  }

  /**
   * Returns the registry in which codecs are looked up. If there is a dictionary, the registry also
   * finds the codec of the blocks that were written with it, but does not list that codec.
   */
  public Registry registry() {
    return values.registryWithDictionary != null
        ? values.registryWithDictionary
        : values.registry();
  }

  /** Returns the dictionary, if there is one. */
  public Optional<SharedDictionary> dictionary() {
    return Optional.ofNullable(values.dictionary);
  }

  /** Returns whether an output stream's {@code flush} ends a block. */
  public boolean flushEndsBlock() {
    return values.flushEndsBlock;
  }

  /** Returns the callback for notes. */
  public Consumer<String> notes() {
    return values.notes;
  }

  private Settings change(Consumer<Values> edit) {
    Values copy = values.copy();
    edit.accept(copy);
    return new Settings(copy);
  }

  static void check(String what, long value, long min, long max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          what + " must be from " + min + " to " + max + ", not " + value);
    }
  }
}
