package org.bitfold.cli.command;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bitfold.Registry;
import org.bitfold.analysis.Analysis;
import org.bitfold.analysis.HtmlReport;
import org.bitfold.analysis.TextReport;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.option.DataOptions;
import org.bitfold.cli.option.HtmlOptions;
import org.bitfold.cli.option.InputOptions;
import org.bitfold.cli.print.Json;
import org.bitfold.cli.print.Terminal;
import org.bitfold.codec.insight.Section;
import org.bitfold.codec.insight.Section.Note;

final class AnalyzeCommand extends Command {
  private final DataOptions data = include(new DataOptions());
  private final HtmlOptions html = include(new HtmlOptions());
  private final InputOptions inputs = include(new InputOptions());

  AnalyzeCommand() {
    super(
        "[FILE...]",
        "Show how far each FILE could shrink.\nIt gives the entropies, and the codecs' ideal rates.",
        "bitfold analyze --html report.html photo.ppm notes.txt");
  }

  @Override
  void run() throws IOException {
    boolean forPrograms = data.wanted();
    Registry registry = general.settings().registry();
    List<Input> files = inputs.find(name -> true);
    html.check(files);
    HtmlReport page = new HtmlReport("Bitfold analysis");
    List<Json> objects = new ArrayList<>();
    forEach(
        files,
        (input, progress) -> {
          Analysis analysis;
          try (InputStream in = progress.watch(input.openWhole(note -> {}))) {
            analysis = Analysis.of(in, registry);
          }
          List<Section> sections = new ArrayList<>(analysis.sections());
          sections.removeIf(Section.Tree.class::isInstance);
          if (!forPrograms) {
            String title = (objects.isEmpty() ? "" : "\n") + TextReport.escape(input.name()) + ": ";
            Terminal.print(title + TextReport.render(sections));
          }
          objects.add(toJson(input.name(), analysis, sections));
          if (html.wanted()) {
            page.add(input.name(), analysis);
          }
        });
    data.print(objects);
    if (html.wanted() && !objects.isEmpty()) {
      html.write(page, files);
    }
  }

  private static Json toJson(String file, Analysis analysis, List<Section> sections) {
    Stream<String> notes =
        sections.stream().filter(Note.class::isInstance).map(note -> ((Note) note).text());
    return new Json()
        .with("file", file)
        .with("size", analysis.size())
        .with("symbols", analysis.distinctSymbols())
        .with("h0", analysis.entropy(0))
        .with("h1", analysis.entropy(1))
        .with("h2", analysis.entropy(2))
        .with("rates", analysis.rates())
        .with("notes", notes.collect(joining(" ")));
  }
}
