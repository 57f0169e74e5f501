package org.bitfold.internal.records.write;

import java.io.IOException;
import java.util.function.IntFunction;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.records.format.Tag;
import org.bitfold.internal.records.split.Table;

/** Callbacks that receive the encoder's decisions, for an explanation. This class ignores them. */
class Report {
  /**
   * Called for each attempt at a frame. An attempt that does not fit gets no {@link #finishFrame}.
   */
  void startFrame(
      byte[] bytes,
      Rows look,
      Table table,
      IntFunction<String> names,
      FrameOutput out,
      Pool pool) {}

  void finishFrame(int length, int codedPoolSize) throws IOException {}

  /** The calls up to the matching {@link #leave} concern nested lists, not the column itself. */
  void enter() {}

  void leave() {}

  void column(int column) {}

  void text(Tag tag) {}

  void form(NumberForm form) {}

  /** Notes a step that the column's coding takes. */
  void step(String step) {}

  void exceptions(int count) {}

  void dictionary(int entries) {}

  void splice(int listNumber) {}

  void numbers(ListPlan plan) {}
}
