package org.bitfold.branch;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.text.Show;

/** Shows the first sites of a program, and how many fewer distinct values its sites come to. */
final class BranchExplanation {
  private static final int SHOWN = 16;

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
                + " Adding each instruction's own address makes them equal, for the next codec to match.");
    if (first.isEmpty()) {
      return List.of(
          idea,
          new Section.Note(
              "Here no targets repeat more often than their distances, so every byte stays as it is."
                  + " Try a linked program or library for this processor."));
    }
    List<List<String>> totals = new ArrayList<>();
    byKind.forEach(
        (kind, tally) ->
            totals.add(
                Show.row(
                    set.name(kind), tally.sites, tally.distances.size(), tally.targets.size())));
    return List.of(
        idea,
        new Section.Table(
            "The first instructions that change",
            List.of("byte", "instruction", "distance", "target"),
            first),
        new Section.Table(
            "All that change",
            List.of("instruction", "count", "distinct distances", "distinct targets"),
            totals));
  }
}
