package org.bitfold.mixing;

import java.io.IOException;
import org.bitfold.internal.entropy.BitCoder;
import org.bitfold.mixing.model.Past;

/**
 * Codes the bytes of one kind of data, such as text, with models and a {@link ByteTree} that suit
 * it. The same code writes and reads.
 *
 * <p>In a long match, the first decision is whether the byte is the expected one. It nearly always
 * is, and then that is the only decision.
 */
final class Team {
  private static final int WHOLE_BYTE = ByteTree.DECISIONS;

  /** A slot's key is its first decision, or this plus the byte that a long match expects. */
  private static final int WHOLE_BYTE_KEYS = 256;

  private final ByteTree tree;
  private final Mixer mixer;
  private final MatchModel match;

  /** Java has no prefetch, and the JIT drops a load whose value is unused. So it is stored here. */
  @SuppressWarnings("UnusedVariable")
  private int prefetched;

  Team(ByteTree tree, Mixer mixer, MatchModel match) {
    this.tree = tree;
    this.mixer = mixer;
    this.match = match;
  }

  /** Writes a byte, or reads one in its place, and returns it. */
  int code(BitCoder coder, int value, Past past) throws IOException {
    int coded = decide(coder, value, past);
    match.follow(past, coded);
    return coded;
  }

  private int decide(BitCoder coder, int value, Past past) throws IOException {
    mixer.startByte(past);
    boolean longMatch = match.length() >= MatchModel.LONG;
    prefetched =
        match.prepare(past) + mixer.prepare(longMatch ? WHOLE_BYTE_KEYS + match.expected(past) : 0);
    match.search(past);
    mixer.findSlots();
    int expected = match.expected(past);
    int expectation = expected < 0 ? Expectation.NONE : Expectation.ofDecision(match);
    if (longMatch) {
      if (mixer.code(coder, value == expected ? 1 : 0, WHOLE_BYTE, Expectation.ofWholeByte(match))
          == 1) {
        return expected;
      }
      findSlots(0);
      expectation = Expectation.REFUTED;
    }
    return spell(coder, value, expected, expectation);
  }

  /** Codes a byte as its path through the tree. */
  private int spell(BitCoder coder, int value, int expected, int expectation) throws IOException {
    // A mask: all ones while the answers so far are those of the expected byte, and then 0.
    // A branch in its place would often be mispredicted.
    int agrees = expected < 0 ? 0 : -1;
    int node = 0;
    do {
      if (mixer.slotsAreUsedUp()) {
        findSlots(node);
      }
      int expectedAnswer = tree.answer(node, expected);
      int answer =
          mixer.code(
              coder, tree.answer(node, value), node, (expectation + expectedAnswer) & agrees);
      agrees &= (answer ^ expectedAnswer) - 1;
      node = tree.child(node, answer);
    } while (node < ByteTree.DECISIONS);
    return node - ByteTree.DECISIONS;
  }

  private void findSlots(int decision) {
    prefetched = mixer.prepare(decision);
    mixer.findSlots();
  }
}
