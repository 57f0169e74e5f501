package org.bitfold.cli.grep;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.commons.io.input.ProxyInputStream;
import org.bitfold.Search;
import org.bitfold.cli.file.Input;

/** Searches one file after another, and reports on each. */
public final class Grep {
  /** What is printed of a file. */
  public enum Report {
    LINES,
    COUNT,
    NAME_IF_FOUND,
    NAME_IF_NOT_FOUND,
    NOTHING
  }

  /** A file is left after {@code lines} selected lines, and the {@code after} that follow them. */
  public record Limit(long lines, int after) {}

  private final Search search;
  private final List<Input> inputs;
  private final Search.Series files;
  private final Report report;
  private final Limit limit;
  private final LinePrinter printer;
  private final Output out;
  private boolean found;

  // For the current file.
  private long selected;
  private long lastWanted;

  public Grep(
      Search search,
      List<Input> inputs,
      Report report,
      Limit limit,
      LinePrinter printer,
      Output out) {
    this.search = search;
    this.inputs = inputs;
    files = search.inEach(inputs.stream().map(Input::path).toList());
    this.report = report;
    this.limit = limit;
    this.printer = printer;
    this.out = out;
  }

  /** Returns whether a line of any file has been selected. */
  public boolean hasFound() {
    return found;
  }

  /** Searches the input at an index. */
  public Search.Blocks search(int index) throws IOException {
    Input input = inputs.get(index);
    printer.startFile(input);
    selected = 0;
    try {
      if (input.problem() != null) {
        // GNU grep can open a directory, and so reports on it as on an empty file.
        if (input.isDirectory()) {
          printSummary();
        }
        throw input.problem();
      } else if (report == Report.LINES) {
        input.refuseIfItIsTheOutput();
      }
      Search.Blocks blocks =
          input.isRegularFile() ? files.in(index, this::visit) : readStream(input);
      printSummary();
      // A match counts only once its bytes are verified, which for gzip is at the file's end.
      found |= selected > 0;
      return blocks;
    } finally {
      out.flush();
    }
  }

  private void printSummary() throws IOException {
    if (report == Report.COUNT) {
      printer.printCount(selected);
    } else if (report == (selected > 0 ? Report.NAME_IF_FOUND : Report.NAME_IF_NOT_FOUND)) {
      printer.printName();
    }
  }

  private Search.Blocks readStream(Input input) throws IOException {
    // What has been found must not wait in the buffer while a slow writer is waited for.
    try (InputStream in =
        new ProxyInputStream(input.open()) {
          @Override
          protected void beforeRead(int count) throws IOException {
            out.flush();
          }
        }) {
      return search.in(in, this::visit);
    }
  }

  private boolean visit(Search.Line line) throws IOException {
    boolean isSelected = !line.isContext() && selected < limit.lines;
    if (isSelected) {
      selected++;
      lastWanted = line.number() + limit.after;
    }
    if (report == Report.LINES && limit.lines > 0) {
      printer.print(line, isSelected);
    }
    return (report == Report.LINES || report == Report.COUNT)
        && (selected < limit.lines || line.number() < lastWanted);
  }
}
