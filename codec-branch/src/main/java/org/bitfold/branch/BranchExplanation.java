package org.bitfold.branch;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Show;
import org.bitfold.internal.recognise.Content.Processor;

/** Shows the first sites of a program, and how many fewer distinct values its sites come to. */
final class BranchExplanation {
  private static final int SHOWN = 16;

  // The made-up example: its calls, the address that they call, and the instructions' opcodes.
  private static final int MADE_UP_CALLS = 4;
  private static final int CALL_SPACING = 100;
  private static final int FUNCTION = 1000;
  private static final byte X86_CALL = (byte) 0xE8;
  private static final int ARM64_CALL = 0x9400_0000;

  private static final class Tally {
    final Set<Integer> distances = new HashSet<>();
    final Set<Integer> targets = new HashSet<>();
    int sites;
  }

  private final InstructionSet set;
  private final Map<Integer, Tally> byKind = new TreeMap<>();
  private final List<List<String>> first = new ArrayList<>();

  private BranchExplanation(InstructionSet set) {
    this.set = set;
  }

  static List<Section> of(Source block, InstructionSet set) {
    BranchExplanation explanation = new BranchExplanation(set);
    TargetSample sample = new TargetSample(set);
    boolean[] kinds = new boolean[InstructionSet.KINDS];
    for (Stretch stretch : Stretches.of(block, set)) {
      if (sample.choose(stretch, block.array(), 0, kinds)) {
        explanation.add(stretch, block.array(), kinds);
      }
    }
    return explanation.sections();
  }

  private void add(Stretch stretch, byte[] bytes, boolean[] kinds) {
    Sites sites = new Sites(set, bytes, stretch.offset(), stretch.end(), kinds);
    for (int site = sites.next(); site >= 0; site = sites.next()) {
      int kind = set.kind(bytes, site);
      int distance = set.distance(Words.getInt(bytes, site), kind);
      int target = stretch.move(set, kind, distance, site - stretch.offset(), 1);
      Tally tally = byKind.computeIfAbsent(kind, unused -> new Tally());
      tally.sites++;
      tally.distances.add(distance);
      tally.targets.add(target);
      if (first.size() < SHOWN) {
        first.add(Show.row(site, set.name(kind), distance, target));
      }
    }
  }

  private List<Section> sections() {
    Section idea =
        new Section.Note(
            "An instruction names its target by the distance to it, so calls to one function all differ."
                + " Adding each instruction's own address makes them equal, for the next codec to match."
                + (set.processor() == Processor.X86
                    ? " A call's distance counts bytes, from the end of the call."
                    : " A call's distance and target count instructions, of 4 bytes each."));
    if (first.isEmpty()) {
      addMadeUpCalls();
      return List.of(
          idea,
          new Section.Note(
              "Here no targets repeat more often than their distances, so every byte stays as it is."
                  + " Try a linked program or library for this processor."),
          instructions("A made-up example: four calls to one function"));
    }
    List<List<String>> totals = new ArrayList<>();
    byKind.forEach(
        (kind, tally) ->
            totals.add(
                Show.row(
                    set.name(kind), tally.sites, tally.distances.size(), tally.targets.size())));
    return List.of(
        idea,
        instructions("The first instructions that change"),
        new Section.Table(
            "All that change",
            List.of("instruction", "count", "distinct distances", "distinct targets"),
            totals));
  }

  private Section instructions(String title) {
    return new Section.Table(title, List.of("byte", "instruction", "distance", "target"), first);
  }

  /** A text holds no calls, so a learner who types one still gets to see the filter at work. */
  private void addMadeUpCalls() {
    ByteBuffer code =
        ByteBuffer.allocate(MADE_UP_CALLS * CALL_SPACING).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < code.capacity(); at += CALL_SPACING) {
      code.position(at);
      if (set.processor() == Processor.X86) {
        // The distance counts bytes from the end of the instruction.
        code.put(X86_CALL).putInt(FUNCTION - code.position() - Integer.BYTES);
      } else {
        // The distance counts instructions from the start of this one.
        code.putInt(ARM64_CALL | ((FUNCTION - at) / Integer.BYTES));
      }
    }
    boolean[] kinds = new boolean[InstructionSet.KINDS];
    Arrays.fill(kinds, true);
    add(new Stretch(0, code.capacity(), 0, Integer.SIZE), code.array(), kinds);
  }
}
