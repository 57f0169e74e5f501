package org.bitfold.internal.records.read;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Tag;

/** Reads less of a column than a decoder does, for a search. */
record Peek(Frame frame, Heap heap, NumberReader numbers, TextReader texts) {
  /**
   * Reads the last list of a part only as far as it takes to show a probe each text that matters to
   * it. A dictionary ends at its entries, and numbers are printed only if the probe selects them.
   *
   * @param poolEnd where the part's bytes of the pool end
   */
  void peek(int count, int poolEnd, Probe probe) throws IOException {
    if (count == 0) {
      return;
    }
    Source in = frame.in();
    int code = in.hasRemaining() ? in.array()[in.position()] & (Tag.KEPT - 1) : 0;
    Tag tag = Tag.of(code);
    if (tag == Tag.DICTIONARY || tag == Tag.PATCH || tag == Tag.WRAP) {
      peek(openShell(tag, count, probe), poolEnd, probe);
    } else if (tag == Tag.DECIMAL || tag == Tag.HEX || tag == Tag.PICTURE) {
      probe.accept(printSelected(tag, frame.take(count), probe));
    } else if (tag == Tag.JOIN) {
      peekAtJoin(frame.take(count), probe);
    } else if ((tag != Tag.TERMINATED && tag != Tag.SIZED) || mayLieInPool(poolEnd, probe)) {
      probe.accept(texts.read(frame.take(count)));
    }
  }

  /** Scanning all texts at once is much faster than making each. */
  private boolean mayLieInPool(int poolEnd, Probe probe) throws CorruptDataException {
    return probe.mayLieIn(
        Frame.index(heap.poolTaken(), poolEnd + 1, "a list's place in the pool"), poolEnd);
  }

  private void peekAtJoin(Longs list, Probe probe) throws IOException {
    skipTag();
    Join join = texts.readJoin(list, null);
    Shape shape = join.asShape();
    if (shape != null && probe.accept(shape)) {
      return;
    }
    Longs starts = frame.take(join.cursors().count());
    join.cursors().copyTo(starts);
    int end =
        join.printAll(
            heap.bytes(), heap.bytes(), heap.top(), heap.buildLimit(), new long[Join.PIECES]);
    if (probe.mayLieIn(heap.top(), end)) {
      starts.copyTo(join.cursors());
      join.printEach(heap);
      probe.accept(list);
    }
  }

  private void skipTag() throws CorruptDataException {
    frame.open();
    frame.in().skip(1);
  }

  /** Reads all that comes before a list's main list of texts, and returns the length of that. */
  private int openShell(Tag tag, int count, Probe probe) throws IOException {
    skipTag();
    if (tag == Tag.DICTIONARY) {
      return frame.in().readVarint("the number of entries", 1, count);
    } else if (tag == Tag.PATCH) {
      probe.accept(
          texts.readAside(numbers.read(frame.takeCounted("the number of exceptions", 1, count))));
    } else {
      probe.wrap(texts.readPooled(), texts.readPooled());
    }
    return count;
  }

  private Longs printSelected(Tag tag, Longs list, Probe probe) throws IOException {
    skipTag();
    Numerals numerals = texts.readNumerals(tag);
    return texts.print(numerals, probe.select(numerals, numbers.read(list)));
  }
}
