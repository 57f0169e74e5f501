package org.bitfold.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bitfold.codec.insight.Example;
import org.bitfold.internal.explain.Figures;
import org.bitfold.internal.explain.Show;

/** The report's charts. */
final class Charts {
  private static final int LEFT = 52;
  private static final int HEIGHT = 200;

  private Charts() {}

  static String histogram(long[] counts) {
    double total = Math.max(1, Arrays.stream(counts).sum());
    Plot.Axis share =
        Plot.Axis.upTo(
            "share of the bytes, %",
            Math.max(0.1, 100 * Arrays.stream(counts).max().orElse(0) / total));
    int[] present = IntStream.range(0, counts.length).filter(value -> counts[value] > 0).toArray();
    // A few symbols get a wide, labelled bar each; many stand at their byte values.
    boolean few = present.length <= 12;
    Plot.Axis values =
        few
            ? new Plot.Axis("symbol", 0, Math.max(1, present.length), 0, value -> "")
            : new Plot.Axis("byte value", 0, 256, 32, value -> Show.decimal(value, 0));
    Plot plot = new Plot(values, share, LEFT, HEIGHT);
    for (int i = 0; i < present.length; i++) {
      int value = present[i];
      double from = plot.x(few ? i + 0.15 : value);
      double top = plot.y(100 * counts[value] / total);
      plot.svg.rect(
          "bar",
          from,
          top,
          plot.x(few ? i + 0.85 : value + 1) - from,
          plot.bottom - top,
          Example.symbol(value) + ": " + counts[value]);
      if (few) {
        plot.svg.text("middle", plot.x(i + 0.5), plot.bottom + 13, Example.symbol(value));
      }
    }
    return plot.svg.figure("Byte histogram");
  }

  static String profile(List<Double> entropies, long windowSize, long size) {
    int power = (int) Math.min(4, Math.log10((double) Math.max(1, size)) / 3);
    double unit = Math.pow(1000, power);
    Plot.Axis position =
        Plot.Axis.upTo(
            "position, " + List.of("bytes", "kB", "MB", "GB", "TB").get(power),
            Math.max(1, size / unit));
    Plot plot =
        new Plot(
            position,
            new Plot.Axis("order 0, bits per byte", 0, 8, 2, value -> Show.decimal(value, 0)),
            LEFT,
            HEIGHT);
    for (int i = 0; i < entropies.size(); i++) {
      double from = plot.x((double) i * windowSize / unit);
      double to = plot.x(Math.min(size, (i + 1) * windowSize) / unit);
      double level = plot.y(entropies.get(i));
      plot.svg.line("curve", from, plot.y(entropies.get(Math.max(0, i - 1))), from, level);
      plot.svg.line("curve", from, level, to, level);
    }
    return plot.svg.figure(
        "Entropy along the file, in windows of " + Show.decimal(windowSize / 1024.0, 0) + " KiB");
  }

  static String againstBounds(
      String caption, Map<String, Double> rates, IntFunction<Double> entropy) {
    double largest =
        Math.max(
            entropy.apply(0),
            rates.values().stream().mapToDouble(Double::doubleValue).max().orElse(0));
    Plot plot =
        new Plot(
            Plot.Axis.upTo(
                "bits per byte; Hn is the entropy of order n", Math.max(1, 1.2 * largest)),
            new Plot.Axis("", 0, 1, 0, value -> ""),
            150,
            Math.max(HEIGHT, 21 * rates.size()));
    double lastLabel = Double.NEGATIVE_INFINITY;
    for (int order = 2; order >= 0; order--) {
      double x = plot.x(entropy.apply(order));
      lastLabel = Math.max(x, lastLabel + 20);
      plot.svg.line("bound", x, Plot.TOP, x, plot.bottom);
      plot.svg.line("bound", x, Plot.TOP, lastLabel, Plot.TOP - 9);
      plot.svg.text("middle accent", lastLabel, Plot.TOP - 17, "H" + order);
    }
    double pitch = (double) (plot.bottom - Plot.TOP) / Math.max(1, rates.size());
    double y = Plot.TOP + pitch / 2;
    for (Map.Entry<String, Double> rate : rates.entrySet()) {
      String name = rate.getKey();
      plot.svg.rect("bar pale", plot.left, y - 7, plot.x(rate.getValue()) - plot.left, 14, name);
      plot.svg.text(
          "end", plot.left - 6, y, name.length() > 22 ? name.substring(0, 20) + ".." : name);
      plot.svg.text("halo end", Plot.RIGHT - 3, y, Show.decimal(rate.getValue(), 2));
      y += pitch;
    }
    return plot.svg.figure(caption);
  }

  static String bars(Figures.Bars bars) {
    int pitch = 21;
    int left = 100;
    int right = Plot.WIDTH - 50;
    double least =
        Math.min(0, bars.bars().stream().mapToDouble(Figures.Bar::value).min().orElse(0));
    double unit = (right - left) / (bars.scale() - least);
    double zero = left - least * unit;
    Svg svg = new Svg(Plot.WIDTH, pitch * bars.bars().size());
    svg.line("edge", zero, 0, zero, pitch * bars.bars().size());
    double y = pitch / 2.0;
    for (Figures.Bar bar : bars.bars()) {
      double from = zero + Math.min(0, bar.value()) * unit;
      svg.rect("bar", from, y - 7, Math.abs(bar.value()) * unit, 14, bar.label());
      svg.text("end", left - 6, y, bar.label());
      svg.text("end", Plot.WIDTH - 4, y, Show.decimal(bar.value(), 3));
      y += pitch;
    }
    return svg.figure(bars.title());
  }

  static String sizeAgainstSpeed(Comparison comparison) {
    List<Comparison.Result> results = comparison.results();
    ToDoubleFunction<Comparison.Result> speed =
        result -> Math.log10(Math.max(0.01, result.compressSpeed()));
    double slowest = Math.floor(results.stream().mapToDouble(speed).min().orElse(0));
    double fastest = Math.ceil(results.stream().mapToDouble(speed).max().orElse(0) + 0.3);
    Plot plot =
        new Plot(
            new Plot.Axis(
                "compression speed, MB/s (logarithmic)",
                slowest,
                fastest,
                1,
                value -> Show.decimal(Math.pow(10, value), (int) Math.max(0, -value))),
            Plot.Axis.upTo(
                "size, bits per byte",
                Math.max(
                    0.01, results.stream().mapToDouble(comparison::bitsPerByte).max().orElse(1))),
            LEFT,
            320);
    List<double[]> taken = new ArrayList<>();
    for (Comparison.Result result : results) {
      double x = plot.x(speed.applyAsDouble(result));
      double y = plot.y(comparison.bitsPerByte(result));
      plot.svg.dot(comparison.isUnbeaten(result) ? "best" : "ring", x, y, 4);
      taken.add(new double[] {x - 4, x + 4, y});
    }
    for (int i = 0; i < results.size(); i++) {
      label(plot, taken.get(i)[0] + 4, taken.get(i)[2], results.get(i).label(), taken);
    }
    return plot.svg.figure("Size against speed; filled points are unbeaten");
  }

  /**
   * Puts a label at the nearest free place beside its point. A place is its left, right and middle.
   */
  private static void label(Plot plot, double x, double y, String text, List<double[]> taken) {
    double width = 6.4 * text.length();
    for (int attempt = 0; attempt < 60; attempt++) {
      int rowsAway = (attempt + 2) / 4;
      double level = y + 13.0 * rowsAway * (attempt % 4 < 2 ? 1 : -1);
      double from = attempt % 2 == 0 ? x + 8 : x - 8 - width;
      boolean inside =
          from > plot.left && from + width < Plot.WIDTH && level > 6 && level < plot.bottom;
      if (inside
          && taken.stream()
              .noneMatch(
                  place ->
                      from < place[1]
                          && from + width > place[0]
                          && Math.abs(level - place[2]) < 11)) {
        taken.add(new double[] {from, from + width, level});
        plot.svg.line("edge", x, y, attempt % 2 == 0 ? x + 7 : x - 7, level);
        plot.svg.text(
            attempt % 2 == 0 ? "halo" : "halo end",
            attempt % 2 == 0 ? from : from + width,
            level,
            text);
        return;
      }
    }
  }
}
