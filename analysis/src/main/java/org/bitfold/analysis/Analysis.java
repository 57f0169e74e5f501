package org.bitfold.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bitfold.Registry;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Show;
import org.bitfold.internal.format.CompressedFormats;

/**
 * How far a stream could shrink: its entropies, and the ideal rate of each codec that has one. An
 * analysis does not change once it is made, so threads may share it.
 */
public final class Analysis {
  /** Below this many bytes for each distinct triple, order 2 mostly measures its own table. */
  private static final int SIGHTINGS_NEEDED = 8;

  private final long size;
  private final long[] counts;
  private final double[] entropies;
  private final long windowSize;
  private final List<Double> profile;
  private final Map<String, Double> rates = new LinkedHashMap<>();
  private final Map<String, Double> labelledRates = new LinkedHashMap<>();
  private final List<Section> details = new ArrayList<>();

  private Analysis(ContextCounts contexts, EntropyProfile along) {
    size = contexts.size();
    counts = contexts.singles();
    entropies = IntStream.rangeClosed(0, 2).mapToDouble(contexts::entropy).toArray();
    windowSize = along.windowSize();
    profile = along.entropies();
    if (size < Math.max(1000, SIGHTINGS_NEEDED * contexts.distinctTriples())) {
      details.add(
          new Section.Note(
              "Warning: the input is too short for order 2 to mean much. That figure leaves out the cost of learning which bytes follow each pair, which is large for so little data."));
    }
  }

  /**
   * Reads a stream to its end, in one pass and under 100 MiB. The stream is left open. A codec
   * whose meter fails gets a note instead of a rate; the note names the codec, its jar and the
   * cause.
   *
   * @throws IOException if the stream cannot be read
   */
  public static Analysis of(InputStream in, Registry registry) throws IOException {
    Meters meters = new Meters(registry);
    ContextCounts contexts = new ContextCounts();
    EntropyProfile along = new EntropyProfile();
    byte[] buffer = new byte[1 << 18];
    Optional<String> compressed = Optional.empty();
    for (int length; (length = in.readNBytes(buffer, 0, buffer.length)) > 0; ) {
      if (contexts.size() == 0) {
        compressed = CompressedFormats.remarkOn(Source.of(buffer, 0, length));
      }
      meters.update(Source.of(buffer, 0, length).atStreamOffset(contexts.size()));
      contexts.add(buffer, length);
      along.add(buffer, length);
    }
    Analysis analysis = new Analysis(contexts, along);
    compressed.ifPresent(
        remark ->
            analysis.details.add(
                0,
                new Section.Note(
                    "The input " + remark + ". These figures are not its content's.")));
    meters.finish().forEach(analysis::add);
    analysis.details.addAll(meters.failures());
    return analysis;
  }

  private void add(Meters.Reading reading) {
    double rate = reading.bits() / Math.max(1, size);
    rates.put(reading.codec(), rate);
    String label = reading.label();
    // Two meters may give their measures the same name.
    while (labelledRates.containsKey(label)) {
      label += " (" + reading.codec() + ")";
    }
    labelledRates.put(label, rate);
    details.addAll(reading.details());
  }

  /** Returns the number of bytes. */
  public long size() {
    return size;
  }

  /** Returns how many of the 256 byte values occur. */
  public int distinctSymbols() {
    return (int) Arrays.stream(counts).filter(count -> count > 0).count();
  }

  /**
   * Returns the entropy of a byte given the {@code order} bytes before it, in bits.
   *
   * @throws IndexOutOfBoundsException unless the order is 0, 1 or 2
   */
  public double entropy(int order) {
    return entropies[Objects.checkIndex(order, entropies.length)];
  }

  /** Returns the ideal bits per byte by codec name, without tables or container. */
  public Map<String, Double> rates() {
    return Collections.unmodifiableMap(rates);
  }

  /** Returns all figures, warnings and details, for people to read. */
  public List<Section> sections() {
    List<List<String>> rows = new ArrayList<>();
    for (int order = 0; order < entropies.length; order++) {
      rows.add(row("entropy, order " + order, entropies[order]));
    }
    labelledRates.forEach((label, rate) -> rows.add(row(label, rate)));
    String title = size + " bytes, " + distinctSymbols() + " distinct symbols";
    return Stream.concat(
            Stream.of(
                new Section.Table(title, List.of("model", "bits/byte", "bytes", "saving"), rows)),
            details.stream())
        .toList();
  }

  /** Returns the same rates as {@link #rates}, by the labels that the table gives them. */
  Map<String, Double> labelledRates() {
    return Collections.unmodifiableMap(labelledRates);
  }

  long[] counts() {
    return counts;
  }

  long windowSize() {
    return windowSize;
  }

  List<Double> profile() {
    return profile;
  }

  private List<String> row(String model, double rate) {
    return Show.row(
        model,
        Show.decimal(rate, 5),
        (long) Math.ceil(rate * size / 8 - 1e-6),
        Show.saving(rate * size, size));
  }
}
