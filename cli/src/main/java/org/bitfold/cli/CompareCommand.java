package org.bitfold.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.bitfold.Settings;
import org.bitfold.analysis.Comparison;
import org.bitfold.analysis.HtmlReport;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "compare",
    description = "Run every codec on the FILEs, and show which suit them.",
    footer = {
      "%nExample:",
      "  bitfold compare --codec lzw --codec delta+huffman --html report.html data.bin"
    })
final class CompareCommand extends Command {
  /** The files are held in memory, and the slowest codecs take a second for a few megabytes. */
  private static final int MAX_BYTES = 64 << 20;

  @Option(
      names = "--codec",
      paramLabel = "SPEC",
      order = 1,
      completionCandidates = CodecNames.class,
      description = "Run only these; give it once for each.")
  List<String> specs = new ArrayList<>();

  @Mixin InputOptions inputs = new InputOptions();
  @Mixin DataOptions data = new DataOptions();
  @Mixin HtmlOptions html = new HtmlOptions();

  @Override
  int run() throws IOException {
    boolean forPrograms = data.wanted();
    List<Settings> candidates = candidates(settings());
    List<Input> files = inputs.expand(name -> true);
    html.check(files);
    List<byte[]> contents = new ArrayList<>();
    AtomicInteger room = new AtomicInteger(MAX_BYTES);
    int status =
        forEach(files, input -> contents.add(read(input, room, files.size() - contents.size())));
    if (contents.isEmpty()) {
      return ExitStatus.FAILED;
    }
    long size = (long) MAX_BYTES - room.get();
    Comparison comparison;
    try (Progress progress = new Progress("compare", size * (candidates.size() + 1), quiet)) {
      comparison = Comparison.of(contents, candidates, label -> progress.add(size));
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    comparison.failures().forEach(Terminal::warn);
    data.print(comparison.results().stream().map(result -> toObject(comparison, result)).toList());
    if (!forPrograms) {
      Terminal.print(TextReport.render(comparison.sections()));
    }
    if (html.wanted()) {
      HtmlReport page = new HtmlReport("Bitfold comparison");
      page.add(
          files.get(0).name() + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : ""),
          comparison);
      html.write(page);
    }
    return comparison.failures().isEmpty() ? status : ExitStatus.FAILED;
  }

  private List<Settings> candidates(Settings base) {
    if (!specs.isEmpty()) {
      return specs.stream().map(base::withCodec).toList();
    }
    return Stream.concat(
            Stream.of(base.withLevel(1), base, CodecOptions.atLevel(base, Settings.MAX_LEVEL)),
            base.registry().codecs().stream().map(codec -> base.withCodec(codec.name())))
        .toList();
  }

  /** Reads as much as fits, leaving each later file at least a small share. */
  private static byte[] read(Input input, AtomicInteger room, int filesLeft) throws IOException {
    try (InputStream in = input.open()) {
      byte[] content =
          in.readNBytes(room.get() - (filesLeft - 1) * Math.min(1 << 16, room.get() / filesLeft));
      room.addAndGet(-content.length);
      if (in.read() >= 0) {
        Terminal.warn(
            input.name()
                + ": only the first "
                + Sizes.show(content.length)
                + " are compared; the limit is "
                + Sizes.show(MAX_BYTES)
                + " in all");
      }
      return content;
    }
  }

  private static Map<String, Object> toObject(Comparison comparison, Comparison.Result result) {
    double share =
        comparison.size() == 0 ? 1 : (double) result.compressedSize() / comparison.size();
    return Json.object(
        "codec",
        result.label(),
        "size",
        comparison.size(),
        "compressed_size",
        result.compressedSize(),
        "ratio",
        (double) comparison.size() / result.compressedSize(),
        "saving",
        1 - share,
        "bits_per_byte",
        8 * share,
        "compress_mb_s",
        result.compressSpeed(),
        "decompress_mb_s",
        result.decompressSpeed(),
        "unbeaten",
        comparison.isUnbeaten(result),
        "command",
        result.command());
  }
}
