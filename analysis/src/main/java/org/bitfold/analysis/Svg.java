package org.bitfold.analysis;

import java.util.Locale;
import org.bitfold.codec.insight.Example;

/** Builds one inline SVG figure. Colours come from the page's style sheet, by class. */
final class Svg {
  private final StringBuilder body = new StringBuilder();
  private final double width;
  private final double height;

  Svg(double width, double height) {
    this.width = width;
    this.height = height;
  }

  /** Makes any text safe between tags and in quoted attributes. */
  static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      safe.append(
          Character.isISOControl(c)
              ? Example.symbol(c)
              : "<>&\"'".indexOf(c) >= 0 ? "&#" + (int) c + ";" : c);
    }
    return safe.toString();
  }

  void line(String style, double x1, double y1, double x2, double y2) {
    add("<line class='%s' x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f'/>", style, x1, y1, x2, y2);
  }

  void rect(String style, double x, double y, double wide, double high, String tip) {
    add(
        "<rect class='%s' x='%.2f' y='%.1f' width='%.2f' height='%.1f'><title>%s</title></rect>",
        style, x, y, wide, high, escape(tip));
  }

  void dot(String style, double x, double y, double radius) {
    add("<circle class='%s' cx='%.1f' cy='%.1f' r='%.1f'/>", style, x, y, radius);
  }

  void text(String style, double x, double y, String text) {
    add("<text class='%s' x='%.1f' y='%.1f'>%s</text>", style, x, y, escape(text));
  }

  void turnedText(String style, double x, double y, double degrees, String text) {
    add(
        "<text class='%s' transform='translate(%.1f %.1f) rotate(%.1f)'>%s</text>",
        style, x, y, degrees, escape(text));
  }

  /** Draws a curve that leaves each end vertically, by its pull: upwards if that is negative. */
  void curve(String style, double x1, double y1, double pull1, double x2, double y2, double pull2) {
    add(
        "<path class='%s' d='M%.1f %.1fC%.1f %.1f %.1f %.1f %.1f %.1f'/>",
        style, x1, y1, x1, y1 + pull1, x2, y2 + pull2, x2, y2);
  }

  /** Returns the figure, which shrinks to fit the page. */
  String figure(String caption) {
    return captioned(caption, element(caption, "any"));
  }

  /** Returns the figure, with another drawing of the same thing in its place on narrow screens. */
  String figure(String caption, Svg narrow) {
    return captioned(caption, element(caption, "roomy") + narrow.element(caption, "narrow"));
  }

  private String captioned(String caption, String elements) {
    return (width > Plot.WIDTH ? "<figure class='wide'>" : "<figure>")
        + ("<figcaption>" + escape(caption) + "</figcaption>")
        + (elements + "</figure>\n");
  }

  private String element(String caption, String screen) {
    return String.format(
        Locale.ROOT,
        "<svg role='img' class='%s' aria-label='%s' viewBox='0 0 %.0f %.0f' style='max-width:%.0fpx'>%s</svg>",
        screen,
        escape(caption),
        width,
        height,
        1.25 * width,
        body);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for one method.
  private void add(String format, Object... values) {
    body.append(String.format(Locale.ROOT, format, values));
  }
}
