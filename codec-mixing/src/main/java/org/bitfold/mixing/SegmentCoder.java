package org.bitfold.mixing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.internal.entropy.BitCoder;
import org.bitfold.mixing.model.Past;

/** Codes a block segment by segment. The same code writes and reads. */
final class SegmentCoder {
  /** The probability that a segment has the team of the one before. */
  private static final int SAME_TEAM = BitCoder.CERTAIN / 64 * 63;

  private static final int TEAM_BITS = 2;

  private final Histories histories = new Histories();
  private final MatchModel match = new MatchModel();

  /** Whether this is a decoder, which stores the bytes. An encoder must not write to its block. */
  private final boolean reading;

  SegmentCoder(boolean reading) {
    this.reading = reading;
  }

  static long memory(int length) {
    return (long) Histories.memory(length)
        + MatchModel.memory(length)
        + TeamLayout.memory(length)
        + (long) TeamLayout.MAX_TEAMS * (ByteTree.MEMORY + Mixer.MEMORY);
  }

  void code(BitCoder coder, TeamLayout layout, byte[] bytes, int start, int length)
      throws IOException {
    List<Team> teams = new ArrayList<>();
    for (int team = 1; team <= layout.teams(); team++) {
      ByteTree tree = new ByteTree(coder, layout.counts(team));
      teams.add(new Team(tree, new Mixer(layout.models(team), team, histories), match));
    }
    if (!teams.isEmpty()) {
      histories.reset(length);
      match.reset(length);
    }
    Past past = new Past(bytes, start);
    int team = teams.isEmpty() ? TeamLayout.STORED : 1;
    for (int segment = 0; segment < TeamLayout.segments(length); segment++) {
      int from = start + segment * TeamLayout.SEGMENT;
      int to = from + Math.min(TeamLayout.SEGMENT, start + length - from);
      team = codeTeam(coder, layout.teamOf(segment), team, teams.size());
      if (team != TeamLayout.STORED) {
        model(coder, teams.get(team - 1), past, bytes, from, to);
      } else {
        store(coder, bytes, from, to);
        if (!teams.isEmpty()) {
          passOver(past, to - from);
        }
      }
    }
  }

  private static int codeTeam(BitCoder coder, int team, int last, int teams) throws IOException {
    if (coder.code(team == last ? 1 : 0, SAME_TEAM) == 1) {
      return last;
    }
    int coded = coder.codePlain(team, TEAM_BITS);
    if (coded > teams) {
      throw new CorruptDataException(
          "a segment's team is " + coded + ", expected at most " + teams);
    }
    return coded;
  }

  private void model(BitCoder coder, Team team, Past past, byte[] bytes, int from, int to)
      throws IOException {
    for (int at = from; at < to; at++) {
      int value = team.code(coder, bytes[at] & 0xFF, past);
      if (reading) {
        bytes[at] = (byte) value;
      }
      past.advance();
    }
  }

  private void store(BitCoder coder, byte[] bytes, int from, int to) throws IOException {
    for (int at = from; at < to; at++) {
      int value = coder.codePlain(bytes[at] & 0xFF, Byte.SIZE);
      if (reading) {
        bytes[at] = (byte) value;
      }
    }
  }

  private void passOver(Past past, int count) {
    match.forget();
    for (int i = 0; i < count; i++) {
      match.record(past);
      past.advance();
    }
  }
}
