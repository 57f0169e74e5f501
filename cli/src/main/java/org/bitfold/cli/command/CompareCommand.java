package org.bitfold.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.analysis.Comparison;
import org.bitfold.analysis.HtmlReport;
import org.bitfold.analysis.TextReport;
import org.bitfold.cli.convert.Packing;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.file.Sample;
import org.bitfold.cli.option.DataOptions;
import org.bitfold.cli.option.Flag;
import org.bitfold.cli.option.HtmlOptions;
import org.bitfold.cli.option.InputOptions;
import org.bitfold.cli.option.PackOptions;
import org.bitfold.cli.print.Advice;
import org.bitfold.cli.print.Json;
import org.bitfold.cli.print.Progress;
import org.bitfold.cli.print.Sizes;
import org.bitfold.cli.print.Terminal;

final class CompareCommand extends Command {
  /** The slowest codecs take a second for a few megabytes. */
  private static final int SAMPLE = 4 << 20;

  /** A program may rely on the sizes being those of whole files, as far as memory allows. */
  private static final int SAMPLE_FOR_PROGRAMS = 64 << 20;

  private final Flag codecs = flag("--codec=SPEC", "Run only these; give it once for each.");
  private final Flag budget =
      flag(
          "--sample=SIZE",
          "Of more data than this, take a sample: 1K to 1G (default: 4M, and 64M with --json or --csv).");
  private final DataOptions data = include(new DataOptions());
  private final HtmlOptions html = include(new HtmlOptions());
  private final InputOptions inputs = include(new InputOptions());

  CompareCommand() {
    super(
        "[FILE...]",
        "Run every codec on the FILEs, and show which suit them.",
        "bitfold compare data.bin",
        "bitfold compare --codec lzw --codec delta+huffman --html report.html data.bin");
  }

  @Override
  void run() throws IOException {
    int defaultBudget = data.wanted() ? SAMPLE_FOR_PROGRAMS : SAMPLE;
    List<Settings> candidates = candidates(general.settings());
    List<Input> files = inputs.find(name -> true);
    Sample sample = new Sample(files, budget.sizeUpTo("1G").orElse(defaultBudget));
    html.check(files);
    List<byte[]> contents = new ArrayList<>();
    forEach(
        files,
        (input, progress) -> sample.take(input).ifPresent(part -> add(input, part, contents)));
    if (contents.isEmpty()) {
      if (!messages().hasFailed()) {
        messages().fail("there are no files to compare");
      }
      return;
    }
    long size = contents.stream().mapToLong(content -> content.length).sum();
    if (!sample.isWhole()) {
      Terminal.warn(
          "only a sample of " + Sizes.show(size) + " is compared; --sample sets its size");
    }
    Comparison comparison;
    try (Progress progress =
        new Progress("compare", size * (candidates.size() + 1), !messages().isQuiet())) {
      comparison = Comparison.of(contents, candidates, label -> progress.add(size));
    }
    comparison.problems().stream().map(Advice::withFlags).forEach(messages()::fail);
    data.print(comparison.results().stream().map(result -> toJson(comparison, result)).toList());
    if (!data.wanted()) {
      Terminal.print(TextReport.render(comparison.sections()));
    }
    if (html.wanted()) {
      String others = files.size() > 1 ? " and " + (files.size() - 1) + " more" : "";
      HtmlReport page = new HtmlReport("Bitfold comparison");
      page.add((sample.isWhole() ? "" : "A sample of ") + files.get(0).name() + others, comparison);
      html.write(page, files);
    }
  }

  private void add(Input input, byte[] part, List<byte[]> contents) {
    contents.add(part);
    // The report for people has this remark, but JSON and CSV have no place for it.
    if (data.wanted()) {
      Comparison.remarkOn(part)
          .ifPresent(remark -> messages().notice(input.name() + ": it " + remark));
    }
  }

  private List<Settings> candidates(Settings base) throws IOException {
    if (codecs.isSet()) {
      return codecs.all().stream().map(base::withCodec).map(Packing::checked).toList();
    }
    List<Settings> all =
        new ArrayList<>(
            List.of(base.withLevel(1), base, PackOptions.atLevel(base, Settings.MAX_LEVEL)));
    for (Registry.Entry codec : base.registry().entries()) {
      all.add(base.withCodec(codec.name()));
    }
    return all;
  }

  private static Json toJson(Comparison comparison, Comparison.Result result) {
    long size = comparison.size();
    double share = size == 0 ? 1 : (double) result.compressedSize() / size;
    return new Json()
        .with("codec", result.label())
        .with("size", size)
        .with("compressed_size", result.compressedSize())
        .with("ratio", (double) size / result.compressedSize())
        .with("saving", 1 - share)
        .with("bits_per_byte", 8 * share)
        .with("compress_mb_s", result.compressSpeed())
        .with("decompress_mb_s", result.decompressSpeed())
        .with("unbeaten", comparison.isUnbeaten(result))
        .with("command", result.command());
  }
}
