package org.bitfold.analysis;

import java.util.Locale;
import org.bitfold.internal.text.Show;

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
              ? Show.symbol(c)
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

  /** Returns the figure. One wider than a phone keeps most of its size there, and scrolls. */
  String figure(String caption) {
    boolean wide = width > Plot.WIDTH;
    return String.format(
        Locale.ROOT,
        "<figure%s><figcaption>%s</figcaption><div class='scroll'><svg role='img' aria-label='%2$s' viewBox='0 0 %.0f %.0f' style='min-width:%.0fpx;max-width:%.0fpx'>%s</svg></div></figure>\n",
        wide ? " class='wide'" : "",
        escape(caption),
        width,
        height,
        wide ? 0.8 * width : 0,
        1.25 * width,
        body);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for one method.
  private void add(String format, Object... values) {
    body.append(String.format(Locale.ROOT, format, values));
  }
}
