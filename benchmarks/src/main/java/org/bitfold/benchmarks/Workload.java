package org.bitfold.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A folder's files in memory, each compressed on its own by one subject. */
final class Workload {
  private final Subject subject;
  private final List<byte[]> originals;
  private final List<byte[]> packed = new ArrayList<>();
  private final Subject.Buffer buffer;

  Workload(String folder, int limit, String label) throws IOException {
    this(read(folder, limit), label);
  }

  Workload(List<byte[]> originals, String label) {
    subject = Subjects.of(label);
    this.originals = originals;
    int largest = originals.stream().mapToInt(bytes -> bytes.length).max().orElseThrow();
    buffer = new Subject.Buffer(largest + largest / 2 + (1 << 16));
  }

  /** Verifies a round trip of each file, and keeps the results. */
  void verify() throws IOException {
    for (byte[] original : originals) {
      buffer.reset();
      subject.compress(original, buffer);
      byte[] result = buffer.toByteArray();
      // Else what the compressor left in the buffer could pass for restored bytes.
      Arrays.fill(buffer.array(), 0, original.length, (byte) 0x55);
      if (!subject.restored(original, buffer.array(), subject.decompress(result, buffer.array()))) {
        throw new IOException("file number " + packed.size() + " was not restored");
      }

      packed.add(result);
    }
  }

  /** Saves the results for another JVM, since they may take minutes to make. */
  void saveResults(Path results) throws IOException {
    for (int i = 0; i < packed.size(); i++) {
      Files.write(results.resolve(Integer.toString(i)), packed.get(i));
    }
  }

  void loadResults(Path results) throws IOException {
    while (packed.size() < originals.size()) {
      packed.add(Files.readAllBytes(results.resolve(Integer.toString(packed.size()))));
    }
  }

  /** Returns the files' bytes; with a limit, the start of each, about that many bytes in all. */
  static List<byte[]> read(String folder, int limit) throws IOException {
    if (folder.startsWith(MadeInputs.PREFIX)) {
      byte[] made = MadeInputs.of(folder.substring(MadeInputs.PREFIX.length()));
      return List.of(Arrays.copyOf(made, Math.min(limit, made.length)));
    }
    List<byte[]> originals = new ArrayList<>();
    try (Stream<Path> all = Files.walk(Path.of(folder).toRealPath())) {
      List<Path> files = all.filter(Files::isRegularFile).sorted().toList();
      for (Path file : files) {
        try (InputStream in = Files.newInputStream(file)) {
          originals.add(
              in.readNBytes(limit == Integer.MAX_VALUE ? limit : 1 + limit / files.size()));
        }
      }
    }
    if (originals.stream().allMatch(bytes -> bytes.length == 0)) {
      throw new IOException(folder + " holds no bytes to measure");
    }
    return originals;
  }

  long originalSize() {
    return originals.stream().mapToLong(bytes -> bytes.length).sum();
  }

  long packedSize() {
    return packed.stream().mapToLong(bytes -> bytes.length).sum();
  }

  long compress() throws IOException {
    long total = 0;
    for (byte[] original : originals) {
      buffer.reset();
      subject.compress(original, buffer);
      total += buffer.size();
    }
    return total;
  }

  long decompress() throws IOException {
    long total = 0;
    for (byte[] bytes : packed) {
      total += subject.decompress(bytes, buffer.array());
    }
    return total;
  }
}
