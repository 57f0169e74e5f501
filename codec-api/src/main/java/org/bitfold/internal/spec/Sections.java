package org.bitfold.internal.spec;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.codec.insight.Section;
import org.jspecify.annotations.Nullable;

/** Finds the faults in a codec's sections while it is still known whose they are. */
public final class Sections {
  /** A picture is small, so this is all of it, unless its size is itself a fault. */
  private static final int MAX_SIDE = 2048;

  private Sections() {}

  /** Returns a copy of what a method returned, once it is sure that a report can show it. */
  public static List<Section> checked(Codec codec, String method, @Nullable List<Section> returned)
      throws IOException {
    List<Section> sections = CodecCalls.nonNull(codec, method, returned);
    return CodecCalls.call(
        codec,
        method,
        () -> {
          sections.forEach(Sections::check);
          return List.copyOf(sections);
        });
  }

  private static void check(Section section) {
    requireNonNull(section, "a section is null");
    if (section instanceof Section.Note note) {
      requireNonNull(note.text(), "a note's text is null");
    } else if (section instanceof Section.Table table) {
      requireNonNull(table.title(), "a table's title is null");
    } else if (section instanceof Section.Tree tree) {
      requireNonNull(tree.title(), "a tree's title is null");
      checkNode(requireNonNull(tree.root(), "a tree's root is null"));
    } else if (section instanceof Section.Picture picture) {
      requireNonNull(picture.title(), "a picture's title is null");
      askForColours(picture);
    }
  }

  private static void checkNode(Section.Node node) {
    requireNonNull(node.edge(), "a node's edge is null");
    requireNonNull(node.label(), "a node's label is null");
    node.children().forEach(Sections::checkNode);
  }

  /** The colours come from the codec's code, which would otherwise first run in the report. */
  @SuppressWarnings("ReturnValueIgnored") // Only whether it throws is of interest.
  private static void askForColours(Section.Picture picture) {
    for (int y = 0; y < Math.min(picture.height(), MAX_SIDE); y++) {
      for (int x = 0; x < Math.min(picture.width(), MAX_SIDE); x++) {
        picture.rgb().applyAsInt(x, y);
      }
    }
  }
}
