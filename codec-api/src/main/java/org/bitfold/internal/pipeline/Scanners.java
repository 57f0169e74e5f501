package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Hint;
import org.bitfold.codec.Source;
import org.bitfold.internal.spec.Stage;

/** Shows a stream's blocks, in order, to the scanner of each chain that has one. */
final class Scanners {
  private final Plan plan;
  private final Map<String, BlockScanner> bySpec = new LinkedHashMap<>();
  private String lastNote = "";
  private boolean started;

  Scanners(Plan plan) {
    this.plan = plan;
  }

  /** Returns the block's hints by spec. */
  Map<String, Hint> scan(Source block) throws IOException {
    Map<String, Hint> hints = new HashMap<>();
    for (String spec : plan.specs()) {
      Stage first = plan.chain(spec).get(0);
      String name = first.codec().name();
      if (!started) {
        CodecCalls.call(name, () -> first.codec().scanner(first.options()))
            .ifPresent(scanner -> bySpec.put(spec, scanner));
      }
      BlockScanner scanner = bySpec.get(spec);
      if (scanner != null) {
        Hint hint =
            CodecCalls.call(
                name,
                () ->
                    Objects.requireNonNull(
                        scanner.scan(block.atStreamOffset(block.streamOffset()))));
        hints.put(spec, hint);
        String note = name + ": " + CodecCalls.call(name, hint::description);
        if (!note.equals(lastNote)) {
          lastNote = note;
          plan.settings().notes().accept(note);
        }
      }
    }
    started = true;
    return hints;
  }
}
