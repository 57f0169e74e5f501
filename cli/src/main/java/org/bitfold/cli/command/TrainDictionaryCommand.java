package org.bitfold.cli.command;

import static org.bitfold.cli.convert.UsageException.refuseIf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.bitfold.SharedDictionary;
import org.bitfold.cli.convert.Formats;
import org.bitfold.cli.file.Destination;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.file.Outputs;
import org.bitfold.cli.option.Flag;
import org.bitfold.cli.option.InputOptions;
import org.bitfold.cli.print.Descriptor;
import org.bitfold.cli.print.Sizes;

final class TrainDictionaryCommand extends Command {
  private static final int DEFAULT_SIZE = 64 << 10;

  /** About this much is read in all, which is as much as training uses. */
  private static final int MAX_BYTES_READ = 16 << 20;

  /** However many files there are, this much of one may be read. */
  private static final int MIN_BYTES_PER_FILE = 128 << 10;

  private final Flag output = flag("-o --output=OUT", "Where to write; - is standard output.");
  private final Flag size =
      flag("--size=SIZE", "The most bytes it may take: 1K to 4M (default: 64K).");
  private final Flag force = flag("-f --force", "Replace an existing file, and allow a terminal.");
  private final InputOptions inputs = include(new InputOptions());

  TrainDictionaryCommand() {
    super(
        "[FILE...] -o OUT",
        "Learn what small FILEs have in common, for -D.\nEach FILE is one sample.",
        "bitfold train-dictionary -r samples -o orders.dict",
        "bitfold compress -D orders.dict -r orders");
  }

  @Override
  void run() throws IOException {
    refuseIf(!output.isSet(), "say where to write with -o OUT");
    int maxSize = size.sizeUpTo("4M").orElse(DEFAULT_SIZE);
    Path target = output.path().orElseThrow();
    refuseIf(
        !force.isSet()
            && Outputs.leadsTo(target, Descriptor.OUTPUT)
            && Descriptor.OUTPUT.isTerminal(),
        "a dictionary is not written to a terminal; name a file with -o");
    Outputs.keepMessagesOutOf(target, messages());
    Outputs outputs = new Outputs(force.isSet(), false);
    List<Input> files = inputs.find(Predicate.not(inputs.suffixes(Formats.BUILT_IN)::match));
    for (Input file : files) {
      outputs.check(target, file);
    }
    List<byte[]> samples = read(files);
    if (messages().hasFailed()) {
      throw new IOException("no dictionary is written, since a sample could not be read");
    }
    SharedDictionary dictionary;
    try {
      dictionary = SharedDictionary.train(samples, maxSize);
    } catch (IllegalArgumentException nothingToLearn) {
      throw new IOException(nothingToLearn.getMessage(), nothingToLearn);
    }
    byte[] saved = dictionary.toBytes();
    try (Destination destination = outputs.named(target, files)) {
      destination.stream().write(saved);
      destination.commit();
      String from = samples.size() + (samples.size() == 1 ? " sample" : " samples");
      messages()
          .inform(
              from
                  + " -> "
                  + destination.name()
                  + ": "
                  + dictionary
                  + ", "
                  + Sizes.show(saved.length));
    }
  }

  /** Reads the start of each file, or of files spread over the list if that would be too much. */
  private List<byte[]> read(List<Input> files) throws IOException {
    int most = Math.max(MIN_BYTES_PER_FILE, MAX_BYTES_READ / Math.max(1, files.size()));
    long total = files.stream().mapToLong(file -> Math.min(file.size(), most)).sum();
    // Every n-th file might miss a kind that comes in turns. The fixed seed keeps runs the same.
    Random random = new Random(0);
    List<Input> chosen =
        files.stream()
            .filter(
                file ->
                    random.nextDouble() * (double) total < MAX_BYTES_READ || file.problem() != null)
            .toList();
    List<byte[]> samples = new ArrayList<>();
    forEach(
        chosen,
        (input, progress) -> {
          try (InputStream in = progress.watch(input.open())) {
            samples.add(in.readNBytes(most));
          }
        });
    return samples;
  }
}
