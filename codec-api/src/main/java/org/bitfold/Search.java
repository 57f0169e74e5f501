package org.bitfold;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.bitfold.codec.insight.Needle;
import org.bitfold.codec.insight.Needles;
import org.bitfold.internal.search.Query;
import org.bitfold.internal.search.Searcher;
import org.bitfold.internal.search.SeriesRun;

/**
 * Finds the lines that contain any of some strings, in compressed and in plain files. In a {@code
 * .bfz} of tables, logs or JSON, it skips most blocks without decoding them.
 *
 * <pre>{@code
 * Search.of("203.0.113.9").in(Path.of("access.log.bfz"), line -> {
 *   System.out.println(line.number() + ": " + line.text());
 *   return true; // false stops the search
 * });
 * }</pre>
 *
 * <p>A search is immutable, and any number of threads may use it at once. Use one for many files,
 * since it keeps its decoders. They are freed with it, and its threads end by themselves.
 */
public final class Search {
  /** The longest line that a search can test or return, in bytes: 256 MiB. */
  public static final int MAX_LINE_LENGTH = 256 << 20;

  /**
   * A line of the original. Only a line feed ends a line, and the last line need not have one.
   *
   * @param number counted from 1
   * @param offset where it starts in the original, in bytes
   * @param bytes its bytes without the line feed, which the visitor may keep
   * @param isContext whether it is given only for being near a selected line
   */
  @SuppressWarnings("ArrayRecordComponent") // A copy for each call would double the cost of a line.
  public record Line(long number, long offset, byte[] bytes, boolean isContext) {
    /** Returns the bytes, read as UTF-8. */
    public String text() {
      return new String(bytes, UTF_8);
    }

    @Override
    public String toString() {
      return number + (isContext ? "-" : ":") + text();
    }
  }

  /** Receives lines in order, each once, on the thread that called the search. */
  @FunctionalInterface
  public interface Visitor {
    /** Returns whether to go on. */
    boolean visit(Line line) throws IOException;
  }

  /** A further test of lines, such as a regular expression. Several threads may call it at once. */
  @FunctionalInterface
  public interface Filter {
    /** Tests the line in a range of an array, which it must neither change nor keep. */
    boolean test(byte[] bytes, int from, int to);
  }

  /** The files of {@link #inEach}, for one thread at a time. */
  public interface Series {
    /**
     * Searches the file at an index of the list, as {@link Search#in(Path, Visitor)} does.
     * Ascending order is the fastest. An error concerns this file alone.
     */
    Blocks in(int index, Visitor visitor) throws IOException;
  }

  /**
   * What a search did with the blocks of a {@code .bfz}. Other files count as no blocks.
   *
   * @param ruledOut those that were skipped for their templates and summaries alone
   * @param readInPart those that were skipped after a look at some of their content
   * @param decoded those that were decoded whole
   */
  public record Blocks(long ruledOut, long readInPart, long decoded) {}

  private final Query query;
  private final Settings settings;
  private final Searcher searcher;

  private Search(Query query, Settings settings) {
    this.query = query;
    this.settings = settings;
    searcher = new Searcher(query, settings);
  }

  /**
   * Returns a search for strings in UTF-8, in which case matters.
   *
   * @throws IllegalArgumentException if a string has a line feed
   */
  public static Search of(String... strings) {
    return of(Stream.of(strings).map(text -> Needle.of(text.getBytes(UTF_8))).toList());
  }

  /** Returns a search for needles, which may ignore case. Every line contains an empty one. */
  public static Search of(List<Needle> needles) {
    Query query = new Query(Needles.of(needles), (bytes, from, to) -> true, false, 0, 0);
    return new Search(query, Settings.defaults());
  }

  /** Returns a search in which a line matches only if it has a string and passes this filter. */
  public Search withFilter(Filter filter) {
    Objects.requireNonNull(filter);
    return with(
        new Query(query.needles(), filter, query.inverted(), query.before(), query.after()));
  }

  /** Returns a search that selects the lines which do not match. It decodes every block. */
  public Search inverted() {
    return with(
        new Query(
            query.needles(), query.filter(), !query.inverted(), query.before(), query.after()));
  }

  /**
   * Returns a search that also gives so many lines before and after each selected line.
   *
   * @throws IllegalArgumentException if a number is negative
   */
  public Search withContext(int before, int after) {
    if (before < 0 || after < 0) {
      throw new IllegalArgumentException("a number of lines cannot be negative");
    }
    return with(new Query(query.needles(), query.filter(), query.inverted(), before, after));
  }

  /**
   * Returns a search with the threads, the registry, the dictionary and the limits of some
   * settings. The output limit counts skipped blocks too.
   */
  public Search withSettings(Settings settings) {
    return new Search(query, Objects.requireNonNull(settings));
  }

  /**
   * Searches a file, as {@link #in(InputStream, Visitor)} describes.
   *
   * @throws NotBitfoldException also if the file has the suffix of a format, but not its start
   */
  public Blocks in(Path file, Visitor visitor) throws IOException {
    return searcher.search(file, visitor);
  }

  /**
   * Prepares to search several files. That is faster than {@link #in(Path, Visitor)} for each if
   * they are small {@code .bfz} files and the settings allow several threads, since spare threads
   * work on the next ones. No file stays open between two calls.
   */
  public Series inEach(List<Path> files) {
    return new SeriesRun(searcher, files);
  }

  /** Searches a channel from its position, as {@link #in(InputStream, Visitor)} describes. */
  public Blocks in(ReadableByteChannel file, Visitor visitor) throws IOException {
    return in(Channels.newInputStream(file), visitor);
  }

  /**
   * Searches data in any installed format, or plain data, and leaves the stream open. The lines
   * before any damage are visited before the exception is thrown.
   *
   * <p>In a {@code .bfz}, each block's checksum is verified even if the block is skipped. Other
   * formats have theirs at the end, so they are read to the end even if the visitor stops.
   *
   * @throws NotBitfoldException if the data is compressed in a format that is not installed
   * @throws LimitExceededException if a line that must be read is over {@link #MAX_LINE_LENGTH}
   * @throws BitfoldException as for {@link Bitfold#decompress(byte[], Settings)}
   */
  public Blocks in(InputStream file, Visitor visitor) throws IOException {
    return searcher.search(file, "", visitor);
  }

  private Search with(Query changed) {
    return new Search(changed, settings);
  }
}
