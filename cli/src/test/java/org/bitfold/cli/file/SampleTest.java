package org.bitfold.cli.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleTest {
  private static final int BUDGET = 1 << 20;

  @TempDir Path folder;
  private final List<Input> inputs = new ArrayList<>();

  @Test
  void filesThatFitAreTakenWhole() throws IOException {
    add(new byte[BUDGET - 5]);
    add(new byte[0]);
    add(new byte[5]);
    Sample sample = new Sample(inputs, BUDGET);
    assertThat(take(sample)).extracting(part -> part.length).containsExactly(BUDGET - 5, 0, 5);
    assertThat(sample.isWhole()).isTrue();
  }

  @Test
  void aLargeFileGivesItsStartItsEndAndPiecesBetweenThatKeepTheirAlignment() throws IOException {
    int count = 2_000_001;
    ByteBuffer numbers = ByteBuffer.allocate(count * Integer.BYTES);
    for (int i = 0; i < count; i++) {
      numbers.putInt(i);
    }
    add(numbers.array());
    Sample sample = new Sample(inputs, BUDGET);
    int[] taken = new int[BUDGET / Integer.BYTES];
    ByteBuffer.wrap(take(sample).get(0)).asIntBuffer().get(taken);
    assertThat(taken).startsWith(0, 1, 2).isSorted();
    assertThat(taken[taken.length / 2]).isBetween(count / 3, 2 * count / 3);
    assertThat(taken[taken.length - 1]).isBetween(count - 2000, count);
    assertThat(sample.isWhole()).isFalse();
  }

  @Test
  void smallAndLargeFilesCountByTheirBytes() throws IOException {
    Random random = new Random(1);
    long inLargeFiles = 0;
    long total = 0;
    for (int i = 0; i < 600; i++) {
      boolean large = random.nextInt(10) == 0;
      byte[] content = new byte[large ? 45_000 : 5000];
      Arrays.fill(content, (byte) (large ? 1 : 0));
      add(content);
      total += content.length;
      inLargeFiles += large ? content.length : 0;
    }
    List<byte[]> parts = take(new Sample(inputs, 2 * BUDGET));
    double taken = parts.stream().mapToInt(part -> part.length).sum();
    double fromLarge = parts.stream().mapToInt(part -> part[0] * part.length).sum();
    assertThat(taken).isBetween(1.6 * BUDGET, 2.0 * BUDGET);
    assertThat(fromLarge / taken - (double) inLargeFiles / total).isBetween(-0.12, 0.12);
  }

  @Test
  void theStartOfAFileDoesNotStandForAllOfIt() throws IOException {
    byte[] content = new byte[1_000_000];
    Arrays.fill(content, 300_000, content.length, (byte) 1);
    add(content);
    byte[] part = take(new Sample(inputs, 100_000)).get(0);
    assertThat(IntStream.range(0, part.length).map(i -> part[i]).sum()).isBetween(55_000, 85_000);
  }

  private void add(byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("f" + inputs.size()), content);
    inputs.add(Input.file(file, file, 0));
  }

  private List<byte[]> take(Sample sample) throws IOException {
    List<byte[]> parts = new ArrayList<>();
    for (Input input : inputs) {
      sample.take(input).ifPresent(parts::add);
    }
    return parts;
  }
}
