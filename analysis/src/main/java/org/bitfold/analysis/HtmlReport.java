package org.bitfold.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.imageio.ImageIO;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Figures;

/**
 * Builds one self-contained HTML page, with no scripts and nothing to fetch. All given text is
 * escaped, so it stays text.
 *
 * <p>A report is built in memory, and opens and closes no file. It is not safe for use by several
 * threads at once. The {@code add} methods throw {@link IOException} only if a picture cannot be
 * encoded as PNG.
 */
public final class HtmlReport {
  private final String title;
  private final StringBuilder body = new StringBuilder();

  /** Starts an empty page. */
  public HtmlReport(String title) {
    this.title = Svg.escape(title);
  }

  /** Adds an analysis, with its charts. */
  public void add(String heading, Analysis analysis) throws IOException {
    List<Section> sections = analysis.sections();
    add(
        heading,
        sections.subList(0, 1),
        Charts.againstBounds(
                "Ideal rates against the entropy bounds",
                analysis.labelledRates(),
                analysis::entropy)
            + Charts.histogram(analysis.counts())
            + Charts.profile(analysis.profile(), analysis.windowSize(), analysis.size()),
        sections.subList(1, sections.size()));
  }

  /** Adds a comparison, with its charts. */
  public void add(String heading, Comparison comparison) throws IOException {
    Map<String, Double> rates = new LinkedHashMap<>();
    comparison
        .results()
        .forEach(result -> rates.put(result.label(), comparison.bitsPerByte(result)));
    add(
        heading,
        List.of(),
        Charts.againstBounds("Real sizes against the entropy bounds", rates, comparison::entropy)
            + Charts.sizeAgainstSpeed(comparison),
        comparison.sections());
  }

  /** Adds an explanation. */
  public void add(String heading, List<Section> sections) throws IOException {
    add(heading, sections, "", List.of());
  }

  /**
   * Returns the page, to be saved as UTF-8.
   *
   * @throws IOException if the style sheet cannot be read from Bitfold's jar
   */
  public String render() throws IOException {
    try (InputStream style =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
      return "<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'><meta name='viewport' content='width=device-width,initial-scale=1'>\n"
          + "<meta http-equiv='Content-Security-Policy' content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n"
          + "<title>"
          + title
          + "</title>\n<style>\n"
          + new String(style.readAllBytes(), UTF_8)
          + "</style></head>\n<body><h1>"
          + title
          + "</h1>\n"
          + body
          + "</body></html>\n";
    }
  }

  private void add(String heading, List<Section> before, String charts, List<Section> after)
      throws IOException {
    body.append("<h2>").append(Svg.escape(heading)).append("</h2>\n<section>\n");
    for (Section section : before) {
      body.append(html(section));
    }
    body.append(charts);
    for (Section section : after) {
      body.append(html(section));
    }
    body.append("</section>\n");
  }

  private static String html(Section section) throws IOException {
    if (section instanceof Section.Table table) {
      return HtmlTable.of(table);
    }
    if (section instanceof Section.Tree tree) {
      return TreeChart.draw(tree);
    }
    if (section instanceof Section.Picture picture) {
      return html(picture);
    }
    if (section instanceof Figures.Arcs arcs) {
      return ArcChart.draw(arcs);
    }
    if (section instanceof Figures.Intervals intervals) {
      return IntervalChart.draw(intervals);
    }
    if (section instanceof Figures.Bars bars) {
      return Charts.bars(bars);
    }
    if (section instanceof Figures.Divider) {
      return "<hr>\n";
    }
    return "<p>"
        + Svg.escape(section instanceof Section.Note note ? note.text() : section.toString())
        + "</p>\n";
  }

  private static String html(Section.Picture picture) throws IOException {
    BufferedImage image =
        new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        image.setRGB(x, y, picture.rgb().applyAsInt(x, y));
      }
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);
    String title = Svg.escape(picture.title());
    return "<figure class='picture'><figcaption>"
        + title
        + "</figcaption><img alt='"
        + title
        + "' src='data:image/png;base64,"
        + Base64.getEncoder().encodeToString(png.toByteArray())
        + "'></figure>\n";
  }
}
