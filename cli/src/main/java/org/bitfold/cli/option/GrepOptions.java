package org.bitfold.cli.option;

import java.util.List;
import org.bitfold.Search;
import org.bitfold.Settings;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.grep.Grep;
import org.bitfold.cli.grep.LinePrinter;
import org.bitfold.cli.grep.Output;
import org.bitfold.cli.pattern.LinePattern;
import org.bitfold.cli.print.Descriptor;

/** The flags of {@code grep} that say which lines are selected, and what is printed. */
public final class GrepOptions extends Options {
  private final Flag invert = flag("-v --invert-match", "Select the lines that do not match.");
  private final Flag max = flag("-m --max-count=N", "Leave a file after N selected lines.");
  private final Flag onlyMatches =
      flag("-o --only-matching", "Print only the matches, each on a line.");
  private final Flag count = flag("-c --count", "Print only the number of selected lines.");
  private final Flag withMatches =
      flag("-l --files-with-matches", "Print only the names of files with a selected line.");
  private final Flag withoutMatch =
      flag("-L --files-without-match", "Print only the names of files without one.");
  private final Flag quiet =
      flag("-q --quiet --silent", "Print nothing, and stop at the first selected line.");
  private final Flag numbers = flag("-n --line-number", "Print each line's number.");
  private final Flag offsets =
      flag("-b --byte-offset", "Print each line's offset in the original.");
  private final Flag names =
      flag("-H --with-filename", "Print the file's name (default for several files).");
  private final Flag noNames = flag("-h --no-filename", "Do not print it.");
  private final Flag after =
      flag("-A --after-context=N", "Also print N lines after each selected line.");
  private final Flag before = flag("-B --before-context=N", "Also print N lines before it.");
  private final Flag around = flag("-C --context=N", "Also print N lines before and after it.");
  private final Flag colour =
      flag(
          "--color --colour=WHEN",
          "always, never, or auto (default): on a terminal, unless NO_COLOR is set.");
  private final Flag lineBuffered = flag("--line-buffered", "");

  public GrepOptions() {
    colour.isValueOptional = true;
    // Every file is taken as text anyway.
    flag("-a --text", "");
  }

  public boolean isQuiet() {
    return quiet.isSet();
  }

  /** GNU grep then reads no file. */
  public boolean selectsNothing(LinePattern pattern) {
    return (maxLines() == 0 || pattern.selectsNothing(invert.isSet()))
        && report() != Grep.Report.NAME_IF_NOT_FOUND;
  }

  public Grep grep(
      LinePattern pattern, Settings settings, List<Input> inputs, boolean severalFiles) {
    int linesBefore = context(before);
    int linesAfter = context(after);
    boolean printsLines = report() == Grep.Report.LINES;
    Search search = pattern.search().withSettings(settings);
    search = invert.isSet() ? search.inverted() : search;
    Output out = new Output(hasColours(), lineBuffered.isSet());
    LinePrinter.Style style =
        new LinePrinter.Style(
            names.overrides(noNames) || (severalFiles && !noNames.isSet()),
            numbers.isSet(),
            offsets.isSet(),
            onlyMatches.isSet(),
            before.isSet() || after.isSet() || around.isSet(),
            invert.isSet());
    return new Grep(
        printsLines ? search.withContext(linesBefore, linesAfter) : search,
        inputs,
        report(),
        new Grep.Limit(maxLines(), printsLines ? linesAfter : 0),
        new LinePrinter(style, pattern, out),
        out);
  }

  private Grep.Report report() {
    if (quiet.isSet()) {
      return Grep.Report.NOTHING;
    } else if (withMatches.isSet() || withoutMatch.isSet()) {
      return withMatches.overrides(withoutMatch)
          ? Grep.Report.NAME_IF_FOUND
          : Grep.Report.NAME_IF_NOT_FOUND;
    }
    return count.isSet() ? Grep.Report.COUNT : Grep.Report.LINES;
  }

  /** A negative count stands for no limit. */
  private long maxLines() {
    return max.text().orElse("").matches("-\\d+")
        ? Long.MAX_VALUE
        : max.count().orElse(Long.MAX_VALUE);
  }

  private int context(Flag side) {
    return (int) Math.min(side.count().orElse(around.count().orElse(0L)), Integer.MAX_VALUE);
  }

  private boolean hasColours() {
    return switch (colour.text().orElse("auto")) {
      case "always" -> true;
      case "never" -> false;
      case "auto", "true" ->
          Descriptor.OUTPUT.isTerminal()
              && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
              && !"dumb".equals(System.getenv("TERM"));
      default -> throw colour.invalid(colour.required(), "always, never or auto");
    };
  }
}
