package org.bitfold.mixing;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Figures;
import org.bitfold.internal.explain.Show;

/** Follows the mixer's weights through a text, for an explanation. */
final class WeightHistory {
  private static final int MAX_PARTS = 4;

  private final List<String> names;
  private final int length;

  /** By part of the text and by input: the sum of the weights after each byte. */
  private final double[][] sums;

  private final int[] bytesInPart;

  WeightHistory(List<String> names, int length) {
    this.names = names;
    this.length = length;
    bytesInPart = new int[Math.min(MAX_PARTS, length)];
    sums = new double[bytesInPart.length][names.size()];
  }

  static double weightOf(MixerInput input) {
    return Math.scalb((double) input.weight(), -MixerInput.WEIGHT_BITS);
  }

  /** Takes the inputs as the last decision of a byte left them. */
  void record(int at, List<MixerInput> inputs) {
    int part = (int) ((long) at * sums.length / length);
    bytesInPart[part]++;
    for (int input = 0; input < names.size(); input++) {
      sums[part][input] += weightOf(inputs.get(input));
    }
  }

  List<Section> sections() {
    List<String> header = new ArrayList<>(List.of("input"));
    for (int part = 0, end = 0; part < sums.length; part++) {
      end += bytesInPart[part];
      header.add("to byte " + (end - 1));
    }
    List<List<String>> rows = new ArrayList<>();
    List<Figures.Bar> bars = new ArrayList<>();
    for (int input = 0; input < names.size(); input++) {
      List<String> row = new ArrayList<>(List.of(names.get(input)));
      for (int part = 0; part < sums.length; part++) {
        row.add(Show.decimal(mean(part, input), 3));
      }
      rows.add(row);
      bars.add(new Figures.Bar(names.get(input), mean(sums.length - 1, input)));
    }
    return List.of(
        new Section.Table("The mixer's mean weights in each part of the text", header, rows),
        new Figures.Bars("The weights in the last part", bars));
  }

  private double mean(int part, int input) {
    return sums[part][input] / bytesInPart[part];
  }
}
