package org.bitfold.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.bitfold.cli.convert.UsageException.refuseIf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bitfold.Settings;
import org.bitfold.SharedDictionary;
import org.bitfold.analysis.Explanations;
import org.bitfold.analysis.HtmlReport;
import org.bitfold.analysis.TextReport;
import org.bitfold.cli.convert.Packing;
import org.bitfold.cli.convert.UsageException;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.file.Inputs;
import org.bitfold.cli.option.Counts;
import org.bitfold.cli.option.Flag;
import org.bitfold.cli.option.HtmlOptions;
import org.bitfold.cli.print.Messages;
import org.bitfold.cli.print.Terminal;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Section;

final class ExplainCommand extends Command {
  private final Flag codec = flag("--codec=SPEC", "The codec, or a chain.");
  private final Flag text = flag("--text=STRING", "Explain this text, as UTF-8.");
  private final Flag counts =
      flag("--counts=LIST", "Explain these weights: 15,7,6 or A=15,B=7 or 1/2,0.25,1/4.");
  private final Flag bits = flag("--decode=BITS", "Also decode these bits with the prefix code.");
  private final Flag dot = flag("--dot", "Print only the tree, for Graphviz.");
  private final HtmlOptions html = include(new HtmlOptions());
  private final Flag file = operands("With none, or -, standard input.");

  ExplainCommand() {
    super(
        "--codec SPEC [FILE]",
        "Show, step by step, how a codec treats a text, a FILE or counts.",
        "bitfold explain --codec huffman --text ABRAKADABRA",
        "bitfold explain --codec shannon-fano --counts 15,7,6,6,5 --decode 0001110",
        "bitfold explain --codec lzw:bits=12,width=fixed --text amanaplanacanalpanama",
        "bitfold explain --codec burrows-wheeler+move-to-front --text banana",
        "bitfold explain -D orders.dict order.json");
    general.offerDictionary();
  }

  @Override
  Start start() {
    return Start.THIS_ONE;
  }

  @Override
  void run() throws IOException {
    List<String> subjects =
        Stream.concat(
                Stream.of(text, counts).flatMap(flag -> flag.text().stream()), file.all().stream())
            .toList();
    refuseIf(subjects.size() > 1, "give only one of --text, --counts and FILE");
    Settings settings = settings();
    List<Section> sections = new ArrayList<>();
    try {
      Example example = example(sections);
      sections.addAll(
          Explanations.of(bits.text().map(example::withBitsToDecode).orElse(example), settings));
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    Terminal.print(dot.isSet() ? TextReport.dot(tree(sections)) : TextReport.render(sections));
    if (html.wanted()) {
      HtmlReport page =
          new HtmlReport(
              "Bitfold explains "
                  + settings.dictionary().map(SharedDictionary::toString).orElse(settings.codec()));
      page.add(subjects.isEmpty() ? Input.STANDARD.name() : subjects.get(0), sections);
      Stream<Input> shown = text.isSet() || counts.isSet() ? Stream.empty() : Stream.of(input());
      html.write(page, Stream.concat(shown, general.dictionary().stream()).toList());
    }
  }

  private Settings settings() throws IOException {
    Settings settings = general.settings();
    Optional<SharedDictionary> dictionary = settings.dictionary();
    refuseIf(dictionary.isPresent() && codec.isSet(), "give only one of --codec and -D");
    return dictionary.isPresent()
        ? settings
        : Packing.checked(settings.withCodec(codec.required()));
  }

  private Input input() {
    return Inputs.named(file.text().orElse("-"), "name one file");
  }

  private Example example(List<Section> notes) throws IOException {
    Input input = input();
    html.check(Stream.concat(Stream.of(input), general.dictionary().stream()).toList());
    if (counts.isSet()) {
      Counts parsed = Counts.parse(counts.required());
      if (!parsed.scale().equals(BigInteger.ONE)) {
        String note = "The weights are multiplied by " + parsed.scale() + ", to make whole counts.";
        notes.add(new Section.Note(note));
      }
      return Example.ofCounts(parsed.byName());
    } else if (input.problem() != null) {
      throw new IOException(input.name() + ": " + Messages.reason(input.problem()));
    }
    try (InputStream in =
        text.isSet() ? new ByteArrayInputStream(text.required().getBytes(UTF_8)) : input.open()) {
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
