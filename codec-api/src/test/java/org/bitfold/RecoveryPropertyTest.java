package org.bitfold;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.TestData.join;
import static org.bitfold.TestData.smallBlocks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds recovery's report against the truth. {@code -Drecovery.rounds} makes it run longer. */
class RecoveryPropertyTest {
  private static final int ROUNDS =
      Integer.getInteger("recovery.rounds", Boolean.getBoolean("bitfold.sweeps") ? 4000 : 1000);

  @TempDir Path folder;

  @Test
  void untouchedBlocksAreSavedAndEveryOtherByteIsInAReportedLoss() throws IOException {
    int whole = 0;
    for (long seed = 0; seed < ROUNDS; seed++) {
      // Neighbouring seeds give java.util.Random nearly the same first value.
      DamagedFile file = new DamagedFile(seed * 0x9E3779B97F4A7C15L);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Path damaged = Files.write(folder.resolve("in"), file.bytes());
      List<String> notes = new ArrayList<>();
      Recovery recovery;
      try {
        recovery =
            Bitfold.recover(damaged, Channels.newChannel(out), smallBlocks().withNotes(notes::add));
      } catch (NotBitfoldException nothingLeft) {
        assertThat(file.untouchedBlocks()).as("seed %d", seed).isEmpty();
        continue;
      } finally {
        // Some file systems wait for the disk when a file is overwritten.
        Files.delete(damaged);
      }
      String story = "seed " + seed + ": " + file.damage + " gave " + recovery.losses();
      assertUntouchedBlocksAreSaved(file, out.toByteArray(), story);
      assertThat(
              accountsForTheOriginal(file, out.toByteArray(), recovery.losses(), !notes.isEmpty()))
          .as(story)
          .isTrue();
      whole += recovery.losses().isEmpty() ? 1 : 0;
    }
    assertThat(whole).as("harmless damage that is called harmless").isGreaterThan(ROUNDS / 50);
  }

  private static void assertUntouchedBlocksAreSaved(DamagedFile file, byte[] output, String story) {
    Map<String, Integer> copies = new TreeMap<>();
    for (byte[] block : file.untouchedBlocks()) {
      // A cut from a stream into an equal one looks like a repeated block, which is written once.
      copies.merge(
          new String(block, ISO_8859_1), 1, file.deletedBytes == 0 ? Integer::sum : Math::max);
    }
    String saved = new String(output, ISO_8859_1);
    copies.forEach(
        (block, count) ->
            assertThat((saved.length() - saved.replace(block, "").length()) / block.length())
                .as(story)
                .isGreaterThanOrEqualTo(count));
  }

  /** Follows the output and its losses, with the set of places in the original that they fit. */
  private static boolean accountsForTheOriginal(
      DamagedFile file, byte[] output, List<Recovery.Loss> losses, boolean notedZeros) {
    byte[] original = join(file.streams.stream().flatMap(each -> each.blocks().stream()).toList());
    Map<Integer, Integer> unseen = streamsThatMayGoUnseen(file, notedZeros);
    // A lead is a place less the output's position, so it stays the same while the place fits.
    List<Integer> leads = new ArrayList<>(List.of(0));
    boolean[] lost = new boolean[output.length];
    int nextLoss = 0;
    for (int at = 0; !leads.isEmpty(); at++) {
      for (; nextLoss < losses.size() && losses.get(nextLoss).offset() == at; nextLoss++) {
        Recovery.Loss loss = losses.get(nextLoss);
        if (loss.length().isPresent()) {
          Arrays.fill(lost, at, at + (int) loss.length().getAsLong(), true);
        } else {
          int least = Collections.min(leads);
          leads.clear();
          IntStream.rangeClosed(least, original.length - at).forEach(leads::add);
        }
      }
      for (Map.Entry<Integer, Integer> stream : unseen.entrySet()) {
        if (leads.contains(stream.getKey() - at) && !leads.contains(stream.getValue() - at)) {
          leads.add(stream.getValue() - at);
        }
      }
      if (at == output.length) {
        return nextLoss == losses.size() && leads.contains(original.length - at);
      }
      int here = at;
      leads.removeIf(
          lead ->
              here + lead == original.length
                  || output[here] != (lost[here] ? 0 : original[here + lead]));
    }
    return false;
  }

  /**
   * Returns the ends, by their starts, of the streams that the damage may have cut out whole. A cut
   * from one stream into another that starts alike leaves what such a cut would leave. A wiped last
   * stream is no loss either, but only if recovery noted the zeros.
   */
  private static Map<Integer, Integer> streamsThatMayGoUnseen(
      DamagedFile file, boolean notedZeros) {
    Map<Integer, Integer> ends = new TreeMap<>();
    int start = 0;
    for (int i = 0; i < file.streams.size(); i++) {
      DamagedFile.Stream stream = file.streams.get(i);
      int end = start + join(stream.blocks()).length;
      boolean hasALaterTwin =
          file.streams.stream().skip(i + 1).anyMatch(later -> startAlike(stream, later));
      if (file.deletedBytes >= (hasALaterTwin ? 1 : stream.packed().length)
          || (notedZeros && file.hasNothingLeftFrom(i))) {
        ends.put(start, end);
      }
      start = end;
    }
    return ends;
  }

  private static boolean startAlike(DamagedFile.Stream one, DamagedFile.Stream other) {
    return !one.blocks().isEmpty()
        && !other.blocks().isEmpty()
        && Arrays.equals(one.blocks().get(0), other.blocks().get(0));
  }
}
