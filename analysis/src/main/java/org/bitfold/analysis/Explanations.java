package org.bitfold.analysis;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.spec.Stage;

/** Asks codecs to show their work. */
public final class Explanations {
  private Explanations() {}

  /**
   * Explains how the settings' codec treats an example. In a chain, each stage is explained on what
   * the one before it wrote.
   *
   * @throws IllegalArgumentException if the spec is bad, or a codec cannot explain this example
   */
  public static List<Section> of(Example example, Settings settings) throws IOException {
    List<Stage> chain = Stage.parse(settings.codec(), settings.registry(), settings.level());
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
    Example input = example;
    for (int i = 0; i < chain.size(); i++) {
      Stage stage = chain.get(i);
      if (chain.size() > 1) {
        sections.add(new Section.Note("Stage " + (i + 1) + ": " + stage.codec().name()));
      }
      sections.addAll(
          explainable(stage.codec(), settings.registry()).explain(input, stage.options()));
      if (i + 1 < chain.size()) {
        Sink payload = Sink.growing();
        stage.codec().encoder(stage.options()).encode(Source.of(input.bytes()), payload);
        input = Example.read(new ByteArrayInputStream(payload.toByteArray()));
      }
    }
    if (example.bitsToDecode().isPresent()
        && sections.stream().noneMatch(Section.Tree.class::isInstance)) {
      throw new IllegalArgumentException("only a prefix code can decode a string of bits");
    }
    return sections;
  }

  private static Explainable explainable(Codec codec, Registry registry) {
    if (codec instanceof Explainable explainable) {
      return explainable;
    }
    throw new IllegalArgumentException(
        "codec '"
            + codec.name()
            + "' has no explanation; choose from: "
            + registry.codecs().stream()
                .filter(Explainable.class::isInstance)
                .map(Codec::name)
                .collect(Collectors.joining(", ")));
  }
}
