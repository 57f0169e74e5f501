package org.bitfold.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A folder's files in memory, each compressed on its own by one subject. */
final class Workload {
  private final Subject subject;
  private final List<byte[]> originals = new ArrayList<>();
  private final List<byte[]> packed = new ArrayList<>();
  private final Subject.Buffer buffer;

  /** Loads the files, and verifies a round trip of each. */
  Workload(String folder, String label) throws IOException {
    subject = Subjects.of(label);
    if (folder.startsWith(MadeInputs.PREFIX)) {
      originals.add(MadeInputs.of(folder.substring(MadeInputs.PREFIX.length())));
    } else {
      for (Path file : files(Path.of(folder))) {
        originals.add(Files.readAllBytes(file));
      }
    }
    int largest =
        originals.stream()
            .mapToInt(bytes -> bytes.length)
            .max()
            .orElseThrow(() -> new IOException(folder + " holds no files"));
    buffer = new Subject.Buffer(largest + largest / 2 + (1 << 16));
    for (byte[] original : originals) {
      buffer.reset();
      subject.compress(original, buffer);
      byte[] result = buffer.toByteArray();
      packed.add(result);
      if (!subject.restored(original, buffer.array(), subject.decompress(result, buffer.array()))) {
        throw new IOException(label + " did not restore a file of " + folder);
      }
    }
  }

  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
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
