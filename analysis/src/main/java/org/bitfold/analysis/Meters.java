package org.bitfold.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bitfold.Registry;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Measurable;
import org.bitfold.codec.insight.Meter;
import org.bitfold.codec.insight.Section;

/** The meters of all codecs that have one. One that fails is dropped, and the rest go on. */
final class Meters {
  /** What one meter found. */
  record Reading(String codec, String label, double bits, List<Section> details) {}

  private interface Call {
    void run() throws IOException;
  }

  private final Map<String, Meter> byCodec = new LinkedHashMap<>();
  private final List<Section> failures = new ArrayList<>();

  Meters(Registry registry) {
    for (Codec codec : registry.codecs()) {
      if (codec instanceof Measurable measurable) {
        attempt(codec.name(), () -> byCodec.put(codec.name(), measurable.meter()));
      }
    }
  }

  void update(Source bytes) {
    new LinkedHashMap<>(byCodec)
        .forEach(
            (codec, meter) ->
                attempt(codec, () -> meter.update(bytes.atStreamOffset(bytes.streamOffset()))));
  }

  /** Reads each meter that still works. */
  List<Reading> finish() {
    List<Reading> readings = new ArrayList<>();
    new LinkedHashMap<>(byCodec)
        .forEach((codec, meter) -> attempt(codec, () -> readings.add(read(codec, meter))));
    return readings;
  }

  /** Returns a note for each meter that was dropped. */
  List<Section> failures() {
    return failures;
  }

  private static Reading read(String codec, Meter meter) {
    double bits = meter.bits();
    if (!Double.isFinite(bits) || bits < 0) {
      throw new IllegalStateException("it gave " + bits + " bits");
    }
    String label = meter.measureName().filter(name -> !name.isBlank()).orElse("ideal " + codec);
    return new Reading(codec, label, bits, List.copyOf(meter.details()));
  }

  private void attempt(String codec, Call call) {
    try {
      call.run();
    } catch (IOException | RuntimeException | LinkageError e) {
      byCodec.remove(codec);
      failures.add(new Section.Note("The meter of codec '" + codec + "' failed: " + e));
    }
  }
}
