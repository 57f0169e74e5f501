package org.bitfold.mixing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.mixing.model.ModelType;

/**
 * Which models code which parts of a block. A block is cut into segments, and each goes to one
 * {@link Team} or is stored. A decoder learns the teams' models from the payload's header, and the
 * rest as it goes.
 */
final class TeamLayout {
  static final int SEGMENT = 4096;
  static final int MAX_TEAMS = 3;
  static final int MAX_MODELS = 16;

  /** Stands in place of a team's number, which counts from 1. */
  static final int STORED = 0;

  /** A team's byte counts, with an allowance for its list of models. */
  private static final int TEAM_MEMORY = 2048;

  private final List<List<ModelType>> teams = new ArrayList<>();
  private final int[][] counts = new int[MAX_TEAMS][256];
  private final byte[] teamOfSegment;

  /** Starts with all segments stored. */
  TeamLayout(int blockLength) {
    teamOfSegment = new byte[segments(blockLength)];
  }

  static int memory(int blockLength) {
    return segments(blockLength) + MAX_TEAMS * TEAM_MEMORY;
  }

  static int segments(int blockLength) {
    return blockLength == 0 ? 0 : (blockLength - 1) / SEGMENT + 1;
  }

  static TeamLayout readHeader(Source payload, int blockLength) throws IOException {
    TeamLayout layout = new TeamLayout(blockLength);
    for (int left = payload.readVarint("the number of teams", 0, MAX_TEAMS); left > 0; left--) {
      List<ModelType> models = new ArrayList<>();
      for (int i = payload.readVarint("the number of models", 1, MAX_MODELS); i > 0; i--) {
        models.add(ModelType.numbered(payload.readByte()));
      }
      layout.teams.add(models);
    }
    return layout;
  }

  void writeHeader(Sink payload) throws IOException {
    payload.writeVarint(teams.size());
    for (List<ModelType> models : teams) {
      payload.writeVarint(models.size());
      for (ModelType model : models) {
        payload.writeByte(model.number());
      }
    }
  }

  /** Gives a segment, whose byte values have these counts, to the team of some models. */
  void assign(int segment, List<ModelType> models, int[] segmentCounts) {
    if (!teams.contains(models)) {
      teams.add(models);
    }
    int index = teams.indexOf(models);
    teamOfSegment[segment] = (byte) (index + 1);
    for (int value = 0; value < 256; value++) {
      counts[index][value] += segmentCounts[value];
    }
  }

  int teams() {
    return teams.size();
  }

  List<ModelType> models(int team) {
    return teams.get(team - 1);
  }

  /** Returns how often each byte value occurs in a team's segments. */
  int[] counts(int team) {
    return counts[team - 1];
  }

  int teamOf(int segment) {
    return teamOfSegment[segment];
  }
}
