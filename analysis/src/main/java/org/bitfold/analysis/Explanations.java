package org.bitfold.analysis;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Figures;
import org.bitfold.internal.spec.CodecCalls;
import org.bitfold.internal.spec.Names;
import org.bitfold.internal.spec.Stage;

/** Asks codecs to show their work. It is safe to call from several threads at once. */
public final class Explanations {
  private Explanations() {}

  /**
   * Explains how the settings' codec treats an example. In a chain, each stage is explained on what
   * the one before it wrote, and each stage's output is shown. Settings with a dictionary and no
   * codec explain the dictionary.
   *
   * <p>Besides the kinds of {@link Section} that are public, the list may hold drawings, which
   * {@link HtmlReport} renders. Other callers can skip those, since tables give the same facts.
   *
   * @throws IllegalArgumentException if the spec is bad, or a codec cannot explain this example
   * @throws org.bitfold.CodecFailureException if a codec fails
   */
  public static List<Section> of(Example example, Settings settings) throws IOException {
    // A dictionary is a codec of its own.
    String spec =
        settings
            .dictionary()
            .filter(shared -> settings.codec().equals(Settings.defaults().codec()))
            .map(shared -> Names.ofDictionary(shared.id()))
            .orElse(settings.codec());
    List<Stage> chain = Stage.parse(spec, settings.registry(), settings.level());
    if (example.length() == 0) {
      throw new IllegalArgumentException("there is nothing to explain: the input is empty");
    }
    List<Section> sections = new ArrayList<>();
    if (example.hasBytes() && example.bytes().length < example.length()) {
      sections.add(
          new Section.Note(
              "Counts are of the whole input. Whatever depends on the order of the bytes is cut after the first "
                  + example.bytes().length
                  + "."));
    }
    if (chain.size() == 1) {
      requireExplainable(chain.get(0), settings.registry());
      sections.addAll(chain.get(0).explain(example));
    } else {
      sections.addAll(ofChain(chain, example));
    }
    if (example.bitsToDecode().isPresent()
        && sections.stream().noneMatch(Section.Tree.class::isInstance)) {
      throw new IllegalArgumentException("only a prefix code can decode a string of bits");
    }
    return sections;
  }

  private static List<Section> ofChain(List<Stage> chain, Example example) throws IOException {
    List<Section> sections = new ArrayList<>();
    byte[] bytes = example.bytes();
    StageOutputs outputs = new StageOutputs(bytes);
    Example input = example;
    for (int i = 0; i < chain.size(); i++) {
      Stage stage = chain.get(i);
      sections.add(new Figures.Divider());
      sections.add(new Section.Note("Stage " + (i + 1) + ": " + stage.name()));
      if (stage.codec() instanceof Explainable && input.length() > 0) {
        sections.addAll(stage.explain(input));
      }
      Sink payload = Sink.growing();
      stage.encode(stage.newEncoder(), Source.of(bytes), payload);
      bytes = payload.toByteArray();
      sections.add(outputs.add(stage.name(), bytes));
      input = Example.read(new ByteArrayInputStream(bytes));
    }
    sections.addAll(outputs.summary());
    return sections;
  }

  private static void requireExplainable(Stage stage, Registry registry) throws IOException {
    if (stage.codec() instanceof Explainable) {
      return;
    }
    List<String> others = new ArrayList<>();
    for (Codec codec : registry.codecs()) {
      if (codec instanceof Explainable) {
        others.add(CodecCalls.name(codec));
      }
    }
    throw new IllegalArgumentException(
        "codec '"
            + stage.name()
            + "' has no explanation; choose from: "
            + String.join(", ", others));
  }
}
