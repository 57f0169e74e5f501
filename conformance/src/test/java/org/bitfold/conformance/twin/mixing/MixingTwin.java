package org.bitfold.conformance.twin.mixing;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.entropy.RangeTwin;

/** The payload of mixing. */
public final class MixingTwin {
  public static final int SEGMENT = 4096;

  private static final int STORED = 0;

  private MixingTwin() {}

  public static byte[] decode(Cursor in, int n) {
    List<List<MixingModel>> modelsByTeam = header(in);
    RangeTwin bits = new RangeTwin(in);
    MixingBlock block = new MixingBlock(n);
    MixingSlots table = new MixingSlots(n);
    MixingMatch match = new MixingMatch(block, n);
    List<MixingTeam> teams = new ArrayList<>();
    for (List<MixingModel> models : modelsByTeam) {
      teams.add(new MixingTeam(teams.size() + 1, models, bits, table));
    }
    int team = teams.isEmpty() ? STORED : 1;
    for (int i = 0; i < n; i++) {
      if (i % SEGMENT == 0 && bits.bit(64_512) == 0) {
        team = bits.plain(2);
        rejectIf(team > teams.size(), "a segment's team does not exist");
      }
      if (team == STORED) {
        match.beforeStoredByte();
        block.add(bits.plain(8));
      } else {
        block.add(teams.get(team - 1).nextByte(block, match));
      }
    }
    return block.toByteArray();
  }

  public static List<List<MixingModel>> header(Cursor in) {
    List<List<MixingModel>> teams = new ArrayList<>();
    for (int left = in.varint(0, 3, "the number of teams"); left > 0; left--) {
      List<MixingModel> models = new ArrayList<>();
      int count = in.varint(1, 16, "the number of models");
      while (models.size() < count) {
        models.add(new MixingModel(in.u8()));
      }
      teams.add(models);
    }
    return teams;
  }
}
