package org.bitfold.cli.convert;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import org.bitfold.Bitfold;
import org.bitfold.NotBitfoldException;
import org.bitfold.Settings;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.file.Suffixes;

/** Tells a {@code .bfz} file that has lost its magic from a file of another kind. */
final class DamagedStart {
  /** A stream's head takes this many bytes, and the next record starts with the magic again. */
  private static final int SECOND_RECORD = 15;

  private DamagedStart() {}

  static boolean isSeenIn(Input input, Packed packed) throws IOException {

    if (packed.hasAt(SECOND_RECORD, Formats.OWN.magic())) {
      return true;
    }
    // The name must agree, because an archive that holds a .bfz file has intact records too.
    return packed.foreignError().isEmpty()
        && input.isRegularFile()
        && new Suffixes(Formats.OWN.suffixes()).match(input.path())
        && hasAnIntactRecord(input);
  }

  private static boolean hasAnIntactRecord(Input input) throws IOException {
    try {
      Bitfold.recover(
          input.path(),
          Channels.newChannel(OutputStream.nullOutputStream()),
          Settings.defaults().withMaxOutput(0));
      return true;
    } catch (NotBitfoldException none) {
      return false;
    }
  }
}
