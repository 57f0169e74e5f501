package org.bitfold.internal.records.write;

import java.io.IOException;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.records.split.FrontEnd;
import org.bitfold.internal.records.split.Table;

/** Hears what the encoder decides, for an explanation. This one ignores it all. */
class Report {
  /** A try at a frame begins. Those that do not fit are never finished. */
  void startFrame(Rows look, FrontEnd frontEnd, Table table, Workshop shop) {}

  void finishFrame(int length, int codedPoolSize) throws IOException {}

  /** What follows, up to the matching {@link #leave}, is about lists within a column's own. */
  void enter() {}

  void leave() {}

  void column(int column) {}

  void text(int tag) {}

  void form(Form form) {}

  void exceptions(int count) {}

  void dictionary(int entries) {}

  void splice(int listNumber) {}

  void numbers(Plan plan) {}
}
