package org.bitfold.testkit;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.insight.Section;
import org.jspecify.annotations.Nullable;

/**
 * What some sections show, as lines that can be counted and compared. The sections themselves
 * cannot be compared, since a picture holds a function.
 */
record Transcript(List<String> text) {
  /** Reads what a method returned, and fails where a report would. */
  static Transcript of(String method, @Nullable List<Section> returned) {
    List<Section> sections = Calls.result(method, () -> returned);
    List<String> text = new ArrayList<>();
    for (Section section : sections) {
      Rule.require(section != null, method + " returned a null among its sections");
      Calls.run("A section from " + method, () -> add(section, text));
    }
    Rule.require(!text.contains(null), method + " returned a section whose text or title is null");
    return new Transcript(text);
  }

  int lines() {
    return text.size();
  }

  long characters() {
    return text.stream().mapToLong(String::length).sum();
  }

  private static void add(Section section, List<String> text) {
    if (section instanceof Section.Note note) {
      text.add(note.text());
    } else if (section instanceof Section.Table table) {
      text.add(table.title());
      text.add(String.join(" ", table.header()));
      table.rows().forEach(row -> text.add(String.join(" ", row)));
    } else if (section instanceof Section.Tree tree) {
      text.add(tree.title());
      addNode(tree.root(), text);
    } else if (section instanceof Section.Picture picture) {
      text.add(picture.title());
      text.add(picture.width() + " x " + picture.height() + " " + hashOfPixels(picture));
    } else {
      // Anyone may implement Section, and promises neither equals() nor toString().
      text.add(section.getClass().getName());
    }
  }

  private static void addNode(Section.Node node, List<String> text) {
    text.add(node.edge() + " " + node.label() + " " + node.weight() + " " + node.children().size());
    node.children().forEach(child -> addNode(child, text));
  }

  private static long hashOfPixels(Section.Picture picture) {
    long hash = 0;
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        hash = 31 * hash + picture.rgb().applyAsInt(x, y);
      }
    }
    return hash;
  }
}
