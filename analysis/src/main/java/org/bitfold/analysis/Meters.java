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

  void finish(long size, Map<String, Double> rates, List<Section> details) {
    new LinkedHashMap<>(byCodec)
        .forEach(
            (codec, meter) ->
                attempt(
                    codec,
                    () -> {
                      double bits = meter.bits();
                      if (!Double.isFinite(bits) || bits < 0) {
                        throw new IllegalStateException("it gave " + bits + " bits");
                      }
                      rates.put(codec, bits / Math.max(1, size));
                      details.addAll(meter.details());
                    }));
    details.addAll(failures);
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
