package org.bitfold.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.bitfold.Settings;
import org.bitfold.cli.command.Commands;

/**
 * Compresses, restores and searches one file of each common kind, in the folder that it is given.
 * The launcher records this run in its start-up archive, so that real runs find their classes
 * ready.
 */
final class Rehearsal {
  private static final int LINES = 2000;

  private final Path folder;
  private final Random random = new Random(1);
  private final List<String> files = new ArrayList<>();

  Rehearsal(Path folder) {
    this.folder = folder;
  }

  int run() throws IOException {
    addLines("table", i -> i + ",item " + random.nextInt(9) + "," + random.nextInt(999) + ".5");
    addLines("json", i -> "{\"id\":" + i + ",\"tag\":\"t" + random.nextInt(9) + "\",\"ok\":true}");
    addLines("log", i -> "2020-01-01 10:" + (10 + i / 50) + ":00 INFO took " + random.nextInt(99));
    addLines("xml", i -> "<row id='" + i + "'><share>" + random.nextDouble() + "</share></row>");
    addNumbers();
    addProgram();
    // The value after "=" takes this run through picocli.
    int status = run("-q --codec=auto", "");
    // The next runs are short jobs under a launcher.
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> System.setProperty("bitfold.launcher", Long.toString(parent.pid())));
    status = status != 0 ? status : run("-qf", "");
    status = status != 0 ? status : run("-qdc", ".bfz");
    status = status != 0 ? status : run("grep -ow -e 998.5 -e 10:49:00", ".bfz");
    System.clearProperty("bitfold.launcher");
    status = status != 0 ? status : run("-q --format=gz", "");
    return status != 0 ? status : run("-qdc", ".gz");
  }

  private int run(String flags, String suffix) {
    return Commands.run(
        Stream.concat(Stream.of(flags.split(" ")), files.stream().map(file -> file + suffix))
            .toList());
  }

  private void addLines(String name, IntFunction<String> line) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < LINES; i++) {
      text.append(line.apply(i)).append('\n');
    }
    add(name, text.toString().getBytes(US_ASCII));
  }

  private void addNumbers() throws IOException {
    ByteBuffer numbers = ByteBuffer.allocate(8 * LINES).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < LINES; i++) {
      numbers.putInt(30 * i + random.nextInt(9)).putFloat(random.nextInt(999) / 8f);
    }
    add("numbers", numbers.array());
  }

  /** Java's own library is a program that is always at hand, and long enough to start threads. */
  private void addProgram() throws IOException {
    Path library =
        Path.of(System.getProperty("java.home"), "lib", "server", System.mapLibraryName("jvm"));
    if (Files.isReadable(library)) {
      try (InputStream in = Files.newInputStream(library)) {
        add("program", in.readNBytes(Settings.defaults().blockSize() * 3 / 2));
      }
    }
  }

  private void add(String name, byte[] content) throws IOException {
    files.add(Files.write(folder.resolve(name), content).toString());
  }
}
