package org.bitfold.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bitfold.Registry;
import org.bitfold.analysis.Analysis;
import org.bitfold.analysis.HtmlReport;
import org.bitfold.codec.insight.Section;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    name = "analyze",
    description =
        "Show how far each FILE could shrink: its entropies, and the codecs' ideal rates.",
    footer = {"%nExample:", "  bitfold analyze --html report.html photo.ppm notes.txt"})
final class AnalyzeCommand extends Command {
  @Mixin InputOptions inputs = new InputOptions();
  @Mixin DataOptions data = new DataOptions();
  @Mixin HtmlOptions html = new HtmlOptions();

  @Override
  int run() throws IOException {
    boolean forPrograms = data.wanted();
    Registry registry = settings().registry();
    List<Input> files = inputs.expand(name -> true);
    html.check(files);
    HtmlReport page = new HtmlReport("Bitfold analysis");
    List<Map<String, Object>> objects = new ArrayList<>();
    int status =
        forEach(
            files,
            input -> {
              Analysis analysis;
              try (Progress progress = new Progress(input.name(), input.size(), quiet);
                  InputStream in = progress.watch(input.open())) {
                analysis = Analysis.of(in, registry);
              }
              List<Section> sections =
                  analysis.sections().stream()
                      .filter(section -> !(section instanceof Section.Tree))
                      .toList();
              if (!forPrograms) {
                Terminal.print(
                    (objects.isEmpty() ? "" : "\n")
                        + Terminal.escape(input.name())
                        + ": "
                        + TextReport.render(sections));
              }
              objects.add(toObject(input.name(), analysis, sections));
              if (html.wanted()) {
                page.add(input.name(), analysis);
              }
            });
    data.print(objects);
    if (!objects.isEmpty()) {
      html.write(page);
    }
    return status;
  }

  private static Map<String, Object> toObject(
      String file, Analysis analysis, List<Section> sections) {
    String notes =
        sections.stream()
            .flatMap(
                section ->
                    section instanceof Section.Note note ? Stream.of(note.text()) : Stream.empty())
            .collect(Collectors.joining(" "));
    return Json.object(
        "file",
        file,
        "size",
        analysis.size(),
        "symbols",
        analysis.distinctSymbols(),
        "h0",
        analysis.entropy(0),
        "h1",
        analysis.entropy(1),
        "h2",
        analysis.entropy(2),
        "rates",
        analysis.rates(),
        "notes",
        notes);
  }
}
