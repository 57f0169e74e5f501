package org.bitfold.internal.spi;

import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Source;

/** Chooses a chain for each block. This is the service behind {@code auto}. */
public interface Selector {
  String AUTO = "auto";

  /** Returns the spec of every chain that may be tried at a level. */
  List<String> candidates(int level);

  /** Runs the candidates that are worth it. The smallest result is kept, or the block stored. */
  void choose(Probe block, int level) throws IOException;

  /** A block under consideration. */
  interface Probe {
    int length();

    Source bytes();

    /** Returns whether the candidate's scanner found data that its codec is made for. */
    boolean isRecognisedBy(String spec);

    /** Encodes the block, keeps the payload if it is the smallest so far, and returns its size. */
    int run(String spec) throws IOException;

    /** Returns the size of the smallest payload so far, or else the block's length. */
    int best();

    /** Returns the size of a candidate's payload for part of the block, and keeps nothing. */
    int trySize(String spec, int offset, int length) throws IOException;
  }
}
