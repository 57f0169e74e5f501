package org.bitfold.mixing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.entropy.BitCounter;
import org.bitfold.internal.explain.Show;
import org.bitfold.mixing.model.ModelType;
import org.bitfold.mixing.model.Past;

/**
 * Shows what each byte costs as the models learn, and how the last decision was mixed. It stands in
 * for the range coder, and so sees every probability.
 */
final class MixingExplanation extends BitCounter {
  private static final int MAX_ROWS = 48;

  private int decisions;
  private int lastAnswer;
  private int lastProbability;

  private MixingExplanation() {}

  /** Explains the first segment, which has a single team. */
  static List<Section> of(byte[] example, Encoder encoder) throws IOException {
    Source segment = Source.of(example, 0, Math.min(example.length, TeamLayout.SEGMENT));
    int length = segment.remaining();
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section.Note(
            "A byte is spelled as yes-or-no decisions. For each, every model looks up what"
                + " followed its context before, and offers a strength: 256 times the natural"
                + " logarithm of the odds of a yes. The strengths are added with weights that"
                + " learn which model to trust."
                + " In a long match, one decision says that the whole byte is as expected."
                + Show.ifCut(length, example.length)));
    TeamLayout layout = new Surveyor().survey(segment);
    if (layout.teams() > 0) {
      new MixingExplanation().follow(example, length, layout, sections);
    } else if (length > 0) {
      sections.add(
          new Section.Note("These bytes look random, so no model runs, and they are stored."));
    }
    Sink payload = Sink.growing();
    encoder.encode(segment, payload);
    sections.add(
        Show.facts(
            "Totals",
            "bytes written, with the list of models",
            payload.size(),
            "saving",
            Show.saving(Byte.SIZE * payload.size(), length)));
    return sections;
  }

  private void follow(byte[] bytes, int length, TeamLayout layout, List<Section> sections)
      throws IOException {
    Histories histories = new Histories();
    MatchModel match = new MatchModel();
    histories.reset(length);
    match.reset(length);
    Mixer mixer = new Mixer(layout.models(1), 1, histories);
    Team team = new Team(new ByteTree(this, layout.counts(1)), mixer, match);
    Past past = new Past(bytes, 0);
    List<List<String>> rows = new ArrayList<>();
    // The tree's description is no part of a byte's cost.
    double treeBits = bits();
    WeightHistory weights = new WeightHistory(names(layout.models(1)), length);
    for (int at = 0; at < length; at++) {
      double before = bits();
      int matched = match.length();
      decisions = 0;
      team.code(this, bytes[at] & 0xFF, past);
      past.advance();
      weights.record(at, mixer.inputs());
      if (at < MAX_ROWS) {
        String cost = Show.decimal(bits() - before, 2);
        rows.add(Show.row(at, Example.symbol(bytes[at] & 0xFF), matched, decisions, cost));
      }
    }
    sections.add(
        Show.firstRowsOf(
            length, "Bytes", List.of("at", "byte", "match", "decisions", "bits"), rows));
    sections.add(
        new Section.Note(
            "All bytes together cost " + Show.decimal(bits() - treeBits, 1) + " bits."));
    sections.addAll(weights.sections());
    sections.add(inputs(names(layout.models(1)), mixer.inputs()));
    sections.add(
        new Section.Note(
            "The products add up to the strength of the mix. After refining, a yes had the"
                + " probability "
                + Show.decimal((double) lastProbability / CERTAIN, 3)
                + ", and the answer was "
                + (lastAnswer == 1 ? "yes." : "no.")));
  }

  private static List<String> names(List<ModelType> models) {
    List<String> names = new ArrayList<>(models.stream().map(ModelType::label).toList());
    names.addAll(List.of("longest match", "constant"));
    return names;
  }

  private static Section inputs(List<String> names, List<MixerInput> inputs) {
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      int strength = inputs.get(i).strength();
      double weight = WeightHistory.weightOf(inputs.get(i));
      rows.add(
          Show.row(
              names.get(i),
              Show.decimal((double) Logistic.squash(strength) / CERTAIN, 3),
              strength,
              Show.decimal(weight, 3),
              Math.round(strength * weight)));
    }
    return new Section.Table(
        "The last decision",
        List.of("input", "probability", "strength", "weight", "product"),
        rows);
  }

  @Override
  public int code(int bit, int probabilityOfOne) {
    decisions++;
    lastAnswer = bit;
    lastProbability = probabilityOfOne;
    return super.code(bit, probabilityOfOne);
  }
}
