package org.bitfold.internal.records.read;

import java.io.IOException;
import org.bitfold.internal.records.format.Longs;

/** What lists of numbers and lists of texts have in common: a tag, a number and a nesting depth. */
abstract sealed class ListReader permits NumberReader, TextReader {
  final Frame frame;

  ListReader(Frame frame) {
    this.frame = frame;
  }

  /** Fills a list, and returns it. An empty list takes no bytes of the payload, not even a tag. */
  final Longs read(Longs list) throws IOException {
    if (list.count() == 0) {
      return list;
    }
    int number = frame.open();
    int tag = frame.in().readByte();
    fill(tag, list);
    frame.close(number, tag, list);
    return list;
  }

  /** Reads a list that is as long as another, into cells of its own. */
  final Longs readAside(Longs other) throws IOException {
    return read(frame.take(other.count()));
  }

  /** Reads what follows the tag of a list, and computes the list's values from it. */
  abstract void fill(int tag, Longs list) throws IOException;
}
