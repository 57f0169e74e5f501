package org.bitfold.internal.search;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bitfold.FileFormat;
import org.bitfold.Search;
import org.bitfold.Settings;
import org.bitfold.internal.format.BlockSequence;
import org.bitfold.internal.format.RecordReader;
import org.bitfold.internal.format.UnknownFile;
import org.bitfold.internal.io.ContainerFormat;
import org.bitfold.internal.pipeline.BlockDecoder;
import org.bitfold.internal.pipeline.Workers;

/** Searches files of any format. Its threads and their coders serve one file after another. */
public final class Searcher {
  final Query query;
  final Settings settings;
  final Workers<Examiner> workers;

  public Searcher(Query query, Settings settings) {
    this.query = query;
    this.settings = settings;
    workers = new Workers<>(settings.threads(), () -> new Examiner(query, settings));
  }

  public Search.Blocks search(Path file, Search.Visitor visitor) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return search(in, file.toString(), visitor);
    }
  }

  /** Leaves the stream open. The name may be empty. */
  public Search.Blocks search(InputStream source, String name, Search.Visitor visitor)
      throws IOException {
    UnknownFile file = UnknownFile.identify(source, name, settings.registry());
    FileFormat format = file.format();
    if (format == null) {
      return run(new Supply.Stream(file.bytes(), file.bytes()), visitor);
    } else if (format instanceof ContainerFormat) {
      return run(blocksOf(file.bytes()), visitor);
    }
    try (InputStream original = format.read(file.bytes(), settings)) {
      Search.Blocks counts = run(new Supply.Stream(original, file.bytes()), visitor);
      format.verifyWhatWasRead(original);
      return counts;
    }
  }

  Supply blocksOf(InputStream container) {
    return new Supply.Container(
        new BlockSequence(new RecordReader(container, 0), settings.maxOutput()));
  }

  /** Returns how many threads can examine blocks like this one within the memory limit. */
  int threadsFor(Block block) throws IOException {
    if (block.placed == null) {
      return settings.threads();
    }
    // A sieve may hold as much as a decoder.
    long memory = 2 * BlockDecoder.workingMemory(block.placed.head().coding(), settings);
    return Workers.affordable(settings, block.length, memory);
  }

  private Search.Blocks run(Supply supply, Search.Visitor visitor) throws IOException {
    return new SearchRun(this, visitor).run(List.of(), supply);
  }
}
