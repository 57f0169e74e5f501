package org.bitfold;

import static org.bitfold.TestData.doubled;
import static org.bitfold.TestData.join;
import static org.bitfold.TestData.records;
import static org.bitfold.TestData.smallBlocks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** One to four joined streams, damaged at random, and the truth about them. */
final class DamagedFile {
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Stream(List<byte[]> blocks, byte[] packed) {}

  private static final int FOREIGN = -1;

  /** A byte of the file, and where it stood before the damage, or {@link #FOREIGN}. */
  private record Cell(byte value, int origin) {}

  final List<Stream> streams = new ArrayList<>();
  final List<String> damage = new ArrayList<>();
  int deletedBytes;

  private final Random random;
  private final List<Cell> cells = new ArrayList<>();
  private final List<Integer> recordStarts = new ArrayList<>();

  DamagedFile(long seed) throws IOException {
    random = new Random(seed);
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      streams.add(pack(nextBlocks()));
    }
    for (byte[] record : records(join(streams.stream().map(Stream::packed).toList()))) {
      recordStarts.add(cells.size());
      for (byte value : record) {
        cells.add(new Cell(value, cells.size()));
      }
    }
    recordStarts.add(cells.size());
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      damageOnce();
    }
  }

  byte[] bytes() {
    byte[] bytes = new byte[cells.size()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = cells.get(i).value();
    }
    return bytes;
  }

  /** Returns the content of each block whose record is still there, byte for byte. */
  List<byte[]> untouchedBlocks() {
    List<Integer> origins = cells.stream().map(Cell::origin).toList();
    List<byte[]> untouched = new ArrayList<>();
    int start = 0;
    for (Stream stream : streams) {
      int block = 0;
      for (byte[] record : records(stream.packed())) {
        List<Integer> own = IntStream.range(start, start + record.length).boxed().toList();
        if (record[4] == 'B' && Collections.indexOfSubList(origins, own) >= 0) {
          untouched.add(stream.blocks().get(block));
        }
        block += record[4] == 'B' ? 1 : 0;
        start += record.length;
      }
    }
    return untouched;
  }

  /** Returns whether this stream and all later ones have lost every byte but their zeros. */
  boolean hasNothingLeftFrom(int stream) {
    int start = streams.stream().limit(stream).mapToInt(each -> each.packed().length).sum();
    return cells.stream().noneMatch(cell -> cell.origin() >= start && cell.value() != 0);
  }

  /** Streams that are equal, or start alike, share a tag, and are the hardest to tell apart. */
  private List<byte[]> nextBlocks() {
    List<byte[]> blocks = new ArrayList<>();
    int kind = streams.isEmpty() ? 0 : random.nextInt(4);
    if (kind >= 2) {
      List<byte[]> earlier = streams.get(random.nextInt(streams.size())).blocks();
      if (kind == 2) {
        return earlier;
      }
      blocks.addAll(earlier.subList(0, random.nextInt(earlier.size() + 1)));
    }
    for (int count = random.nextInt(6); count > 0; count--) {
      blocks.add(doubled(16 + random.nextInt(300), random.nextLong()));
    }
    return blocks;
  }

  private static Stream pack(List<byte[]> blocks) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new BitfoldOutputStream(packed, smallBlocks())) {
      for (byte[] block : blocks) {
        out.write(block);
        out.flush();
      }
    }
    return new Stream(blocks, packed.toByteArray());
  }

  private void damageOnce() {
    int one = nextPlace();
    int other = random.nextBoolean() ? nextPlace() : one + random.nextInt(40);
    int from = Math.min(one, other);
    int to = Math.min(cells.size(), Math.max(one, other));
    List<Cell> run = cells.subList(from, to);
    switch (random.nextInt(4)) {
      case 0 -> {
        damage.add("flip " + from);
        if (from < cells.size()) {
          cells.set(
              from, new Cell((byte) (cells.get(from).value() ^ (1 << random.nextInt(8))), FOREIGN));
        }
      }
      case 1 -> {
        damage.add("zero " + from + ".." + to);
        run.replaceAll(cell -> cell.value() == 0 ? cell : new Cell((byte) 0, FOREIGN));
      }
      case 2 -> {
        damage.add("insert " + (to - from) + " at " + from);
        boolean zeros = random.nextBoolean();
        for (int i = from; i < to; i++) {
          cells.add(from, new Cell((byte) (zeros ? 0 : random.nextInt()), FOREIGN));
        }
      }
      default -> {
        damage.add("delete " + from + ".." + to);
        deletedBytes += run.size();
        run.clear();
      }
    }
  }

  /** Damage that ends at or near the edge of a record leaves the fewest traces. */
  private int nextPlace() {
    int origin = recordStarts.get(random.nextInt(recordStarts.size()));
    int edge =
        IntStream.range(0, cells.size())
            .filter(i -> cells.get(i).origin() >= origin)
            .findFirst()
            .orElse(cells.size());
    return switch (random.nextInt(3)) {
      case 0 -> edge;
      case 1 -> Math.min(cells.size(), edge + random.nextInt(16));
      default -> random.nextInt(cells.size() + 1);
    };
  }
}
