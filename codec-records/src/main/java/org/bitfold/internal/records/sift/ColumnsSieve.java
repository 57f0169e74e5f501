package org.bitfold.internal.records.sift;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Needle;
import org.bitfold.codec.insight.Needles;
import org.bitfold.codec.insight.Searchable;
import org.bitfold.internal.records.format.FrameKind;
import org.bitfold.internal.records.format.Guide;
import org.bitfold.internal.records.format.Sketch;
import org.bitfold.internal.records.read.PartReader;

/**
 * Rules out blocks of {@code columns}. For each frame and needle it asks, cheapest first: the
 * templates and sketches, which most often settle it, and then one column after another.
 */
public final class ColumnsSieve implements Searchable.Sieve {
  /** Each needle reads its columns anew, so with more than this, decoding is as fast. */
  private static final int MAX_NEEDLES = 16;

  /** A run through the templates costs about as much as reading this many values for each step. */
  private static final int VALUES_PER_STEP = 32;

  private final Needles needles;
  private final List<Automaton> automata = new ArrayList<>();
  private final PartReader reader = new PartReader();
  private boolean readInPart;

  public ColumnsSieve(Needles needles) {
    this.needles = needles;
    for (Needle needle : needles.list()) {
      if (automata.size() <= MAX_NEEDLES) {
        automata.add(new Automaton(needle));
      }
    }
  }

  @Override
  public Optional<Searchable.RuledOut> sift(Source payload, int length) throws IOException {
    List<PartReader.Unread> frames =
        automata.size() > MAX_NEEDLES ? List.of() : reader.findFrames(payload, length);
    Guide guide = frames.isEmpty() ? null : Guide.read(payload, frames.size(), length);
    readInPart = false;
    try {
      if (guide == null || mayContain(frames, guide.frames())) {
        return Optional.empty();
      }
    } finally {
      reader.finish();
    }
    byte[] start = guide.frames().get(0).start();
    byte[] end = guide.frames().get(frames.size() - 1).end();
    return Optional.of(new Searchable.RuledOut(guide.lineFeeds(), start, end, readInPart));
  }

  private boolean mayContain(List<PartReader.Unread> frames, List<Guide.Entry> entries)
      throws IOException {
    for (int i = 0; i < frames.size(); i++) {
      if ((i > 0 && needles.mayStraddle(entries.get(i - 1).end(), entries.get(i).start()))
          || mayContain(frames.get(i), entries.get(i).sketches())) {
        return true;
      }
    }
    return false;
  }

  private boolean mayContain(PartReader.Unread frame, List<Sketch> sketches) throws IOException {
    if (frame.kind() == FrameKind.TEXT) {
      readInPart = true;
      return needles.findEnd(reader.readText(frame), 0, frame.length()) >= 0;
    }
    PartReader.Columns columns = reader.open(frame);
    for (Automaton needle : automata) {
      long[][] reach = new long[columns.partCount()][];
      for (int part = 0; part < reach.length; part++) {
        reach[part] = needle.reach(part < sketches.size() ? sketches.get(part) : Sketch.ANYTHING);
      }
      if (mayContain(columns, needle, column -> reach[columns.partOf(column)])) {
        return true;
      }
    }
    return false;
  }

  private boolean mayContain(
      PartReader.Columns columns, Automaton needle, IntFunction<long[]> reach) throws IOException {
    Crossings crossings = new Crossings(needle, columns.heap(), columns.templates(), reach);
    long costOfARun = (long) VALUES_PER_STEP * columns.templates().literals().count();
    while (!crossings.isBeyondRulingOut()) {
      if (crossings.isRuledOut()) {
        return false;
      }
      List<Crossings.Question> questions = crossings.questions();
      if (questions.isEmpty()) {
        throw new IllegalStateException(
            "a needle is neither found nor ruled out, yet no column bears on it");
      }
      readInPart = true;
      // A column that must supply many bytes most likely cannot, which also settles its neighbours.
      questions.sort(
          Comparator.comparingInt((Crossings.Question question) -> -question.shortest())
              .thenComparingLong(question -> columns.cost(question.column())));
      // An answer may settle other questions. Looking at that after each would take quadratic time.
      long spent = 0;
      for (int i = 0; i < questions.size() && spent <= costOfARun; i++) {
        int column = questions.get(i).column();
        ColumnProbe probe =
            new ColumnProbe(needle, columns.heap(), reach.apply(column), questions.get(i));
        spent += columns.cost(column);
        columns.show(column, probe);
        crossings.answer(column, probe.answer());
      }
    }
    return true;
  }
}
