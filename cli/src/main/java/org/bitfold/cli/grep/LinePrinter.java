package org.bitfold.cli.grep;

import java.io.IOException;
import org.bitfold.Search;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.pattern.LinePattern;

/** Prints lines, or the matches in them, each after its file's name, its number and its offset. */
public final class LinePrinter {
  /**
   * What is printed. {@code inverted} says that the context matches, and the selected lines do not.
   */
  public record Style(
      boolean names,
      boolean numbers,
      boolean offsets,
      boolean onlyMatches,
      boolean groups,
      boolean inverted) {}

  private final Style style;
  private final LinePattern pattern;
  private final Output out;
  private byte[] name = {};
  private boolean hasPrinted;

  /** The number of the line that would continue the last group, or 0 in a new file. */
  private long nextNumber;

  /** How much of the current line has been printed. */
  private int printed;

  public LinePrinter(Style style, LinePattern pattern, Output out) {
    this.style = style;
    this.pattern = pattern;
    this.out = out;
  }

  void startFile(Input input) {
    name = out.nameOf(input);
    nextNumber = 0;
  }

  void printName() throws IOException {
    out.write(Output.Colour.NAME, name, 0, name.length);
    out.endLine();
  }

  void printCount(long count) throws IOException {
    printNameBefore(":");
    out.writeOwn(Long.toString(count));
    out.endLine();
  }

  void print(Search.Line line, boolean isSelected) throws IOException {
    if (style.groups && hasPrinted && line.number() != nextNumber) {
      out.write(Output.Colour.SEPARATOR, "--");
      out.endLine();
    }
    hasPrinted = true;
    nextNumber = line.number() + 1;
    String separator = isSelected ? ":" : "-";
    boolean matches = isSelected != style.inverted;
    if (!style.onlyMatches) {
      printHead(line, 0, separator);
      printWhole(line.bytes(), matches && out.hasColours);
    } else if (matches) {
      pattern.forEachMatch(
          line.bytes(),
          (start, end) -> {
            printHead(line, start, separator);
            out.write(Output.Colour.MATCH, line.bytes(), start, end);
            out.endLine();
          });
    }
  }

  private void printWhole(byte[] line, boolean marksMatches) throws IOException {
    printed = 0;
    if (marksMatches) {
      pattern.forEachMatch(
          line,
          (start, end) -> {
            out.write(line, printed, start);
            out.write(Output.Colour.MATCH, line, start, end);
            printed = end;
          });
    }
    out.endLine(line, printed);
  }

  private void printHead(Search.Line line, int start, String separator) throws IOException {
    printNameBefore(separator);
    if (style.numbers) {
      printNumber(line.number(), separator);
    }
    if (style.offsets) {
      printNumber(line.offset() + start, separator);
    }
  }

  private void printNameBefore(String separator) throws IOException {
    if (style.names) {
      out.write(Output.Colour.NAME, name, 0, name.length);
      out.write(Output.Colour.SEPARATOR, separator);
    }
  }

  private void printNumber(long number, String separator) throws IOException {
    out.write(Output.Colour.NUMBER, Long.toString(number));
    out.write(Output.Colour.SEPARATOR, separator);
  }
}
