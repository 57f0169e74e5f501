package org.bitfold.cli.option;

import org.bitfold.Settings;
import org.bitfold.cli.convert.Range;
import org.jspecify.annotations.Nullable;

/** The flags that shape decompression. */
public final class UnpackOptions extends Options {
  public final Flag range =
      new Flag(
          "--range=OFFSET:LENGTH",
          "Only these original bytes, to standard output or -o. Without LENGTH, to the end.");
  public final Flag maxOutput =
      flag("--max-output=SIZE", "Fail rather than decode more than this from one file.");

  /** Adds the flag that only makes sense when something is written. */
  public UnpackOptions withRange() {
    flags.add(range);
    return this;
  }

  public Settings limit(Settings general) {
    return general.withMaxOutput(maxOutput.size().orElse(Long.MAX_VALUE));
  }

  public @Nullable Range range() {
    if (!range.isSet()) {
      return null;
    }
    String[] parts = range.required().split(":", -1);
    if (parts.length != 2) {
      throw range.invalid(range.required(), "OFFSET:LENGTH, such as 1G:4K");
    }
    return new Range(
        range.parseSize(parts[0]), parts[1].isBlank() ? Long.MAX_VALUE : range.parseSize(parts[1]));
  }
}
