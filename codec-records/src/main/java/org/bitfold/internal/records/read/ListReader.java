package org.bitfold.internal.records.read;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.NewerVersionException;
import org.bitfold.internal.records.format.Dialect;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Tag;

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
    int code = frame.in().readByte();
    Tag tag = Tag.of(code & ~Tag.KEPT);
    if (tag == null && frame.dialect() == Dialect.COLUMNS) {
      throw new NewerVersionException("list tag " + (code & ~Tag.KEPT) + " of columns");
    } else if (tag == null || !frame.dialect().has(tag)) {
      throw new CorruptDataException("a list has the unknown tag " + code);
    }
    fill(tag, list);
    frame.close(number, code, list);
    return list;
  }

  /** Reads a list that is as long as another, into cells of its own. */
  final Longs readAside(Longs other) throws IOException {
    return read(frame.take(other.count()));
  }

  /** Reads what follows the tag of a list, and computes the list's values from it. */
  abstract void fill(Tag tag, Longs list) throws IOException;
}
