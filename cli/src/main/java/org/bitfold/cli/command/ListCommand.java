package org.bitfold.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bitfold.Bitfold;
import org.bitfold.Summary;
import org.bitfold.analysis.TextReport;
import org.bitfold.cli.convert.Formats;
import org.bitfold.cli.convert.Packed;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.option.Flag;
import org.bitfold.cli.option.InputOptions;
import org.bitfold.cli.print.Json;
import org.bitfold.cli.print.Sizes;
import org.bitfold.cli.print.Terminal;
import org.bitfold.codec.insight.Section;

final class ListCommand extends Command {
  private static final List<String> FILE_HEADER =
      List.of("original", "compressed", "ratio", "blocks", "codecs", "file");
  private static final List<String> SHARE_HEADER =
      List.of("codec", "blocks", "original", "share", "compressed", "share", "ratio");

  private final Flag json = flag("--json", "Print JSON.");
  private final InputOptions inputs = include(new InputOptions().withSuffix());

  ListCommand() {
    super(
        "[FILE...]",
        "Show sizes, ratio, blocks and codecs.\nA codec dict-ID needs the dictionary ID. With -v, also each codec's share.",
        "bitfold list --json *.bfz");
  }

  @Override
  Start start() {
    return Start.THIS_ONE;
  }

  @Override
  void run() throws IOException {
    list(this, inputs, json.isSet());
  }

  static void list(Command command, InputOptions inputs, boolean json) throws IOException {
    List<Json> objects = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    List<Section> shares = new ArrayList<>();
    Formats formats = command.general.formats();
    command.forEach(
        Packed.refuseTerminal(inputs.find(inputs.suffixes(formats)::match)),
        (input, progress) -> {
          Summary file = summary(input, formats);
          objects.add(toJson(input.name(), file));
          rows.add(toRow(input.name(), file));
          if (command.general.verbose.isSet() && !file.shares().isEmpty()) {
            shares.add(
                new Section.Table(
                    input.name(),
                    SHARE_HEADER,
                    file.shares().stream().map(share -> toRow(share, file)).toList()));
          }
        });
    if (json) {
      Json.print(objects);
    } else if (!rows.isEmpty()) {
      Terminal.print(TextReport.columns(new Section.Table("", FILE_HEADER, rows)));
      Terminal.print(shares.isEmpty() ? "" : "\n" + TextReport.render(shares));
    }
  }

  private static Summary summary(Input input, Formats formats) throws IOException {
    try (Packed packed = new Packed(input.open(), formats)) {
      return input.isRegularFile() && packed.isOwn()
          ? Bitfold.list(input.path())
          : packed.format().list(packed.bytes());
    }
  }

  private static Json toJson(String name, Summary file) {
    return new Json()
        .with("file", name)
        .with("size", file.originalSize())
        .with("compressed_size", file.compressedSize())
        .with("ratio", (double) file.originalSize() / file.compressedSize())
        .with("streams", file.streams())
        .with("blocks", file.blocks())
        .with("codecs", file.codecs())
        .with("dictionaries", file.dictionaries())
        .with("shares", file.shares().stream().map(ListCommand::toJson).toList());
  }

  private static Json toJson(Summary.Share share) {
    return new Json()
        .with("codec", share.codec())
        .with("blocks", share.blocks())
        .with("size", share.originalSize())
        .with("compressed_size", share.compressedSize());
  }

  private static List<String> toRow(String name, Summary file) {
    long size = file.originalSize();
    long packed = file.compressedSize();
    return row(
        size, packed, ratio(size, packed), file.blocks(), String.join(",", file.codecs()), name);
  }

  private static List<String> toRow(Summary.Share share, Summary file) {
    return row(
        share.codec(),
        share.blocks(),
        share.originalSize(),
        Sizes.percent(share.originalSize(), file.originalSize()),
        share.compressedSize(),
        Sizes.percent(share.compressedSize(), file.compressedSize()),
        ratio(share.originalSize(), share.compressedSize()));
  }

  private static List<String> row(Object... cells) {
    return Stream.of(cells).map(String::valueOf).toList();
  }

  private static String ratio(long size, long compressedSize) {
    return Sizes.decimal((double) size / Math.max(1, compressedSize), 3);
  }
}
