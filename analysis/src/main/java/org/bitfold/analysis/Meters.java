package org.bitfold.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.Registry;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Measurable;
import org.bitfold.codec.insight.Meter;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.spec.Blame;
import org.bitfold.internal.spec.CodecCalls;
import org.bitfold.internal.spec.Sections;

/** The meters of all codecs that have one. One that fails is dropped, and the rest go on. */
final class Meters {
  /** What one meter found. */
  record Reading(String codec, String label, double bits, List<Section> details) {}

  private record Running(Codec codec, Meter meter) {
    void update(Source bytes) throws IOException {
      Source own = bytes.atStreamOffset(bytes.streamOffset());
      CodecCalls.run(codec, "its meter's update()", () -> meter.update(own));
    }

    Reading read() throws IOException {
      double bits = CodecCalls.call(codec, "its meter's bits()", meter::bits);
      if (!Double.isFinite(bits) || bits < 0) {
        throw Blame.of(codec).failure("measured " + bits + " bits");
      }
      String name = CodecCalls.name(codec);
      String label =
          CodecCalls.call(codec, "its meter's measureName()", meter::measureName)
              .filter(words -> !words.isBlank())
              .orElse("ideal " + name);
      String method = "its meter's details()";
      List<Section> details = CodecCalls.call(codec, method, meter::details);
      return new Reading(name, label, bits, Sections.checked(codec, method, details));
    }
  }

  private final List<Running> running = new ArrayList<>();
  private final List<Section> failures = new ArrayList<>();

  Meters(Registry registry) {
    for (Codec codec : registry.codecs()) {
      if (codec instanceof Measurable measurable) {
        succeeds(
            () ->
                running.add(
                    new Running(codec, CodecCalls.call(codec, "meter()", measurable::meter))));
      }
    }
  }

  void update(Source bytes) {
    running.removeIf(meter -> !succeeds(() -> meter.update(bytes)));
  }

  /** Reads each meter that still works. */
  List<Reading> finish() {
    List<Reading> readings = new ArrayList<>();
    running.forEach(meter -> succeeds(() -> readings.add(meter.read())));
    return readings;
  }

  /** Returns a note for each meter that was dropped. */
  List<Section> failures() {
    return failures;
  }

  private boolean succeeds(CodecCalls.Action action) {
    try {
      action.run();
      return true;
    } catch (IOException e) {
      failures.add(new Section.Note("A rate is missing, because " + e.getMessage() + "."));
      return false;
    }
  }
}
