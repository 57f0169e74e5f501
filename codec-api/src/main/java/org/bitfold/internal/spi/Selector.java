package org.bitfold.internal.spi;

import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Source;

/** Chooses a chain for each block. This is the service behind {@code auto}. */
public interface Selector {
  String AUTO = "auto";

  /** Returns the spec of every chain that may be tried or chosen at a level. */
  List<String> candidates(int level);

  /** Returns the candidates worth running on the block. The smallest result is kept. */
  List<String> select(Probe block, int level) throws IOException;

  /** A block under consideration. */
  interface Probe {
    Source bytes();

    /** Returns whether the candidate's scanner found data that its codec is made for. */
    boolean isRecognisedBy(String spec);

    /** Returns the size of a candidate's payload for part of the block. */
    int trySize(String spec, int offset, int length) throws IOException;
  }
}
