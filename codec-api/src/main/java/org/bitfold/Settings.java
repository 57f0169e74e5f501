package org.bitfold;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.spec.Names;
import org.bitfold.internal.spi.Selector;
import org.jspecify.annotations.Nullable;

/**
 * How to compress and decompress. Immutable: each {@code with} method returns a changed copy, and
 * throws {@link IllegalArgumentException} for a value out of range.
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
   * Set only before a {@code Settings} is built around it, whose final field publishes it safely.
   */
  private static final class Values implements Cloneable {
    String codec = Selector.AUTO;
    int level = 3;
    boolean max;
    int blockSize = 4 << 20;
    int threads = 1;
    long maxOutput = Long.MAX_VALUE;
    long memoryLimit = Math.min(Runtime.getRuntime().maxMemory() / 2, MAX_DEFAULT_MEMORY);
    @Nullable Boolean verify;
    @Nullable Registry registry;
    @Nullable SharedDictionary dictionary;
    boolean flushEndsBlock = true;
    Consumer<String> notes = note -> {};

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

  /** Returns codec {@code auto} at level 3, 4 MiB blocks, one thread, and no limit on output. */
  public static Settings defaults() {
    return DEFAULTS;
  }

  /**
   * Chooses codecs by a spec: {@code auto}, {@code huffman}, {@code lzw:bits=12,reset=full}, or a
   * chain such as {@code delta:stride=3+huffman}. It is checked when compression starts.
   */
  public Settings withCodec(String spec) {
    return change(copy -> copy.codec = Objects.requireNonNull(spec));
  }

  /**
   * Sets the level, from 1 (fastest) to 9 (smallest), and undoes {@link #withMax}. An option in the
   * spec wins over it.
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
   * Asks for the smallest output, whatever the time: level 9, and context mixing wherever {@code
   * auto} finds that it wins. Such blocks are written and read at about 1 MB a second on a thread.
   */
  public Settings withMax() {
    return change(
        copy -> {
          copy.level = MAX_LEVEL;
          copy.max = true;
        });
  }

  /** Sets the bytes in a block, 1 KiB to 64 MiB: the unit of parallel work, seeking and loss. */
  public Settings withBlockSize(int bytes) {
    check("the block size", bytes, MIN_BLOCK_SIZE, BlockHead.MAX_LENGTH);
    return change(copy -> copy.blockSize = bytes);
  }

  /** Sets the most threads to code on. With 1, all work is on the calling thread. */
  public Settings withThreads(int threads) {
    check("the number of threads", threads, 1, MAX_THREADS);
    return change(copy -> copy.threads = threads);
  }

  /**
   * Makes a reader throw {@link LimitExceededException} rather than produce more bytes than this.
   */
  public Settings withMaxOutput(long bytes) {
    check("the output limit", bytes, 0, Long.MAX_VALUE);
    return change(copy -> copy.maxOutput = bytes);
  }

  /**
   * Caps a stream's memory in flight, by running fewer threads. One block is always let through.
   * The default is half the heap, and at most 2 GiB.
   */
  public Settings withMemoryLimit(long bytes) {
    check("the memory limit", bytes, 0, Long.MAX_VALUE);
    return change(copy -> copy.memoryLimit = bytes);
  }

  /**
   * Sets whether each block is decoded and compared before it is written. By default that is done
   * for third-party codecs only.
   */
  public Settings withVerify(boolean verify) {
    return change(copy -> copy.verify = verify);
  }

  /** Sets where codecs are looked up. The default is {@link Registry#installed}. */
  public Settings withRegistry(Registry registry) {
    return change(copy -> copy.registry = Objects.requireNonNull(registry));
  }

  /**
   * Sets a callback for remarks, which runs on the caller's thread. A writer reports what codecs
   * recognised in the input, or why not. A reader and recovery report zeros after the last stream.
   */
  public Settings withNotes(Consumer<String> listener) {
    return change(copy -> copy.notes = Objects.requireNonNull(listener));
  }

  /**
   * Sets the dictionary for a {@link MessageCoder} and for streams. A stream uses it for each block
   * of up to 256 KiB that it makes smaller, and can then be read only with it. To write with it,
   * the codec must be {@code auto}.
   */
  public Settings withDictionary(SharedDictionary dictionary) {
    return change(copy -> copy.dictionary = Objects.requireNonNull(dictionary));
  }

  /**
   * Sets whether an output stream's {@code flush} ends a block, as it does by default. Set it to
   * false under a logger or writer that flushes often, since short blocks compress badly. Then the
   * bytes written do not depend on flushes, but the last block stays in memory until it is full or
   * the stream is finished, and a crash loses it.
   */
  public Settings withFlushEndsBlock(boolean endsBlock) {
    return change(copy -> copy.flushEndsBlock = endsBlock);
  }

  /** Returns the spec. */
  public String codec() {
    return values.codec;
  }

  /** Returns the level. */
  public int level() {
    return values.level;
  }

  /** Returns whether {@link #withMax} holds. The level is then 9. */
  public boolean isMax() {
    return values.max;
  }

  /** Returns the block size in bytes. */
  public int blockSize() {
    return values.blockSize;
  }

  /** Returns the most threads to code on. */
  public int threads() {
    return values.threads;
  }

  /** Returns the most bytes that a reader may produce. */
  public long maxOutput() {
    return values.maxOutput;
  }

  /** Returns the cap on memory in flight, in bytes. */
  public long memoryLimit() {
    return values.memoryLimit;
  }

  /** Returns whether blocks written by the named codec are decoded and compared first. */
  public boolean verifies(String codec) {
    return values.verify != null ? values.verify : !Names.isBuiltIn(codec);
  }

  /** Returns where codecs are looked up. It also finds the codec that the dictionary makes. */
  public Registry registry() {
    Registry registry = values.registry != null ? values.registry : Registry.installed();
    return values.dictionary == null ? registry : registry.alsoFinding(values.dictionary.codec());
  }

  /** Returns the dictionary, if there is one. */
  public Optional<SharedDictionary> dictionary() {
    return Optional.ofNullable(values.dictionary);
  }

  /** Returns whether an output stream's {@code flush} ends a block. */
  public boolean flushEndsBlock() {
    return values.flushEndsBlock;
  }

  /** Returns the callback for remarks. */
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
