package org.bitfold.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.bitfold.analysis.Explanations;
import org.bitfold.analysis.HtmlReport;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Section;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "explain",
    description = "Show, step by step, how a codec treats a text, a FILE or some counts.",
    footer = {
      "%nExamples:",
      "  bitfold explain --codec huffman --text ABRAKADABRA",
      "  bitfold explain --codec shannon-fano --counts 15,7,6,6,5 --decode 0001110",
      "  bitfold explain --codec lzw:bits=12,width=fixed --text amanaplanacanalpanama"
    })
final class ExplainCommand extends Command {
  @Option(
      names = "--codec",
      paramLabel = "SPEC",
      required = true,
      order = 1,
      completionCandidates = CodecNames.class,
      description = "The codec, or a chain.")
  String spec = "";

  @Option(
      names = "--text",
      paramLabel = "STRING",
      order = 2,
      description = "Explain this text, as UTF-8.")
  @Nullable String text;

  @Option(
      names = "--counts",
      paramLabel = "LIST",
      order = 3,
      description = "Explain these weights: 15,7,6 or A=15,B=7 or 1/2,0.25,1/4.")
  @Nullable String counts;

  @Option(
      names = "--decode",
      paramLabel = "BITS",
      order = 4,
      description = "Also decode these bits with the prefix code.")
  @Nullable String bits;

  @Option(names = "--dot", order = 5, description = "Print only the tree, for Graphviz.")
  boolean dot;

  @CommandLine.Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "With none, or -, standard input.")
  @Nullable String file;

  @Mixin HtmlOptions html = new HtmlOptions();

  @Override
  int run() throws IOException {
    if (Stream.of(text, counts, file).filter(Objects::nonNull).count() > 1) {
      throw new UsageException("give only one of --text, --counts and FILE");
    }
    List<Section> sections = new ArrayList<>();
    try {
      Example example = example(sections);
      sections.addAll(
          Explanations.of(
              bits == null ? example : example.withBitsToDecode(bits), settings().withCodec(spec)));
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    Terminal.print(dot ? TextReport.dot(tree(sections)) : TextReport.render(sections));
    if (html.wanted()) {
      HtmlReport page = new HtmlReport("Bitfold explains " + spec);
      page.add(
          Stream.of(text, counts, file)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(Input.STANDARD.name()),
          sections);
      html.write(page);
    }
    return ExitStatus.DONE;
  }

  private Example example(List<Section> notes) throws IOException {
    Input input =
        file == null || file.equals("-")
            ? Input.STANDARD
            : Input.file(Path.of(file), Path.of(file));
    html.check(List.of(input));
    if (counts != null) {
      Counts parsed = Counts.parse(counts);
      if (!parsed.scale().equals(BigInteger.ONE)) {
        notes.add(
            new Section.Note(
                "The weights are multiplied by " + parsed.scale() + ", to make whole counts."));
      }
      return Example.ofCounts(parsed.byName());
    }
    if (file != null && Files.isDirectory(Path.of(file))) {
      throw new IOException(file + ": is a directory");
    }
    try (InputStream in =
        text != null ? new ByteArrayInputStream(text.getBytes(UTF_8)) : input.open()) {
      return Example.read(in);
    }
  }

  private static Section.Tree tree(List<Section> sections) {
    return sections.stream()
        .filter(Section.Tree.class::isInstance)
        .map(Section.Tree.class::cast)
        .findFirst()
        .orElseThrow(() -> new UsageException("this codec has no tree for --dot"));
  }
}
