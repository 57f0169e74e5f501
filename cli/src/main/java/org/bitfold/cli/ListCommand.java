package org.bitfold.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bitfold.Bitfold;
import org.bitfold.Summary;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.text.Show;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "list",
    description =
        "Show sizes, ratio, blocks and codecs, without decoding. With -v, also each codec's share.",
    footer = {"%nExample:", "  bitfold list --json *.bfz"})
final class ListCommand extends Command {
  @Option(names = "--json", order = 1, description = "Print JSON.")
  boolean json;

  @Mixin InputOptions inputs = new InputOptions();

  @Override
  int run() throws IOException {
    return list(this, inputs, json);
  }

  static int list(Command command, InputOptions inputs, boolean json) throws IOException {
    List<Object> objects = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    List<Section.Table> shares = new ArrayList<>();
    int status =
        command.forEach(
            inputs.expand(name -> name.toLowerCase(Locale.ROOT).endsWith(Suffixes.BITFOLD)),
            input -> {
              Summary file = summarize(input);
              double ratio = (double) file.originalSize() / file.compressedSize();
              objects.add(
                  Json.object(
                      "file",
                      input.name(),
                      "size",
                      file.originalSize(),
                      "compressed_size",
                      file.compressedSize(),
                      "ratio",
                      ratio,
                      "streams",
                      file.streams(),
                      "blocks",
                      file.blocks(),
                      "codecs",
                      file.codecs(),
                      "shares",
                      file.shares().stream().map(ListCommand::toJson).toList()));
              if (command.verbose && !file.shares().isEmpty()) {
                shares.add(sharesTable(input.name(), file));
              }
              rows.add(
                  List.of(
                      Long.toString(file.originalSize()),
                      Long.toString(file.compressedSize()),
                      Show.decimal(ratio, 3),
                      Long.toString(file.blocks()),
                      String.join(",", file.codecs()),
                      input.name()));
            });
    if (json) {
      Json.print(objects);
    } else if (!rows.isEmpty()) {
      Terminal.print(
          TextReport.columns(
              new Section.Table(
                  "",
                  List.of("original", "compressed", "ratio", "blocks", "codecs", "file"),
                  rows)));
      for (Section.Table table : shares) {
        Terminal.print("\n" + Terminal.escape(table.title()) + "\n" + TextReport.columns(table));
      }
    }
    return status;
  }

  private static Map<String, Object> toJson(Summary.Share share) {
    return Json.object(
        "codec",
        share.codec(),
        "blocks",
        share.blocks(),
        "size",
        share.originalSize(),
        "compressed_size",
        share.compressedSize());
  }

  private static Section.Table sharesTable(String name, Summary file) {
    List<List<String>> rows = new ArrayList<>();
    for (Summary.Share share : file.shares()) {
      rows.add(
          Show.row(
              share.codec(),
              share.blocks(),
              share.originalSize(),
              percent(share.originalSize(), file.originalSize()),
              share.compressedSize(),
              percent(share.compressedSize(), file.compressedSize()),
              Show.decimal(
                  (double) share.originalSize() / Math.max(1, share.compressedSize()), 3)));
    }
    return new Section.Table(
        name,
        List.of("codec", "blocks", "original", "share", "compressed", "share", "ratio"),
        rows);
  }

  private static String percent(long part, long whole) {
    return Show.decimal(100.0 * part / whole, 1) + "%";
  }

  private static Summary summarize(Input input) throws IOException {
    if (input.isRegularFile()) {
      return Bitfold.list(input.path());
    }
    try (InputStream in = input.openPacked()) {
      return Bitfold.list(in);
    }
  }
}
