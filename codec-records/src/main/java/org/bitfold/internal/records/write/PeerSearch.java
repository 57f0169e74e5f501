package org.bitfold.internal.records.write;

import java.util.List;
import org.bitfold.internal.entropy.Branchless;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Operand;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.RowPredictor.Keyed;
import org.bitfold.internal.records.format.RowPredictor.Scaled;
import org.bitfold.internal.records.write.Peers.Peer;

/**
 * Looks for an earlier column that predicts a list: one that it nearly equals or is a multiple of,
 * or a key that determines it. A cheap test screens all candidates, and only the best of each kind
 * gets a full estimate.
 */
final class PeerSearch {
  /** The factor of a multiple is a fixed-point number with this many bits of fraction. */
  private static final int FACTOR_SHIFT = 10;

  /** A line is fitted to about this many rows of the sample. */
  private static final int FITTED_ROWS = 32;

  /** A line must explain this share of the list's variance. */
  private static final double MIN_FIT = 0.6;

  /** A list that takes fewer bits a value than this has no room for arithmetic to gain. */
  private static final double MIN_NUMERIC_BITS = 1.5;

  /** A pair of keys is tried only if the best plan still costs more bits a value than this. */
  private static final double MIN_BITS_FOR_TWO_KEYS = 2;

  /** The second key alone must also predict more than one row in this many. */
  private static final int ROWS_PER_HIT = 50;

  private final int[] lastRows;
  private final Ranking ranking;
  private final Longs list;
  private final int size;
  private final int[] rows;

  /** {@code lastRows} is room for a keyed predictor. */
  PeerSearch(Ranking ranking, int[] lastRows) {
    this.lastRows = lastRows;
    this.ranking = ranking;
    list = ranking.list;
    size = ranking.sample.size();
    rows = ranking.rows;
  }

  void weigh(List<Peer> peers, boolean fewValues) {
    boolean numeric = !ranking.range.firstSight() && ranking.bestBits() > MIN_NUMERIC_BITS;
    weighLikeness(peers, numeric ? 1 : 0);
    if (numeric) {
      weighMultiples(peers);
    }
    weighKeys(peers, numeric, fewValues);
  }

  private void weighLikeness(List<Peer> peers, int maxLag) {
    Scaled best = null;
    long least = Long.MAX_VALUE;
    for (int i = 0; i < peers.size(); i++) {
      for (int lag = 0; lag <= maxLag; lag++) {
        Scaled scaled = ranking.copyOf(peers.get(i).operand(lag));
        long roughness = ranking.roughness(scaled);
        if (roughness < least) {
          best = scaled;
          least = roughness;
        }
      }
    }
    if (best != null) {
      ranking.weighDifference(best);
      ranking.weighMatch(best);
    }
  }

  private void weighMultiples(List<Peer> peers) {
    Scaled best = null;
    double bestFit = MIN_FIT;
    for (int i = 0; i < peers.size(); i++) {
      Operand operand = peers.get(i).operand(0);
      // One outlier spoils a fit, so two separate parts of the sample are fitted.
      for (int part = 0; part < 2; part++) {
        Line line = fit(operand, part);
        if (line.fit > bestFit) {
          bestFit = line.fit;
          long factor = Math.round(line.slope * (1 << FACTOR_SHIFT));
          best = new Scaled(operand.list().get(0), operand, factor, FACTOR_SHIFT);
        }
      }
    }
    if (best != null) {
      ranking.weighDifference(best);
    }
  }

  private record Line(double slope, double fit) {}

  /** Fits by least squares. The first row's values are subtracted, to keep the sums precise. */
  private Line fit(Operand operand, int part) {
    double xs = 0;
    double ys = 0;
    double xx = 0;
    double yy = 0;
    double xy = 0;
    int count = 0;
    for (int i = part; i < size; i += Math.max(2, size / FITTED_ROWS), count++) {
      double x = (double) (operand.at(rows[i], 0) - operand.list().get(0));
      double y = (double) (list.get(rows[i]) - list.get(0));
      xs += x;
      ys += y;
      xx += x * x;
      yy += y * y;
      xy += x * y;
    }
    double covariance = xy - xs * ys / count;
    double slope = covariance / (xx - xs * xs / count);
    return new Line(slope, slope * covariance / (yy - ys * ys / count));
  }

  /**
   * How well each value is predicted by the last row in which a peer had the same value.
   *
   * @param hits the rows that are predicted exactly
   * @param lengths the sum of the bit lengths of the errors
   */
  private record Key(Peer peer, int hits, long lengths) {}

  private void weighKeys(List<Peer> peers, boolean numeric, boolean fewValues) {
    Key best = null;
    Key second = null;
    Key nearest = null;
    for (int i = 0; i < peers.size(); i++) {
      Peer peer = peers.get(i);
      if (peer.earlierRows().count() == 0 || peer.stride() != ranking.sample.stride()) {
        continue;
      }
      Key key = screen(peer);
      if (best == null || key.hits > best.hits) {
        second = best;
        best = key;
      } else if (second == null || key.hits > second.hits) {
        second = key;
      }
      nearest = nearest == null || key.lengths < nearest.lengths ? key : nearest;
    }
    if (best != null) {
      weighKey(best.peer, false);
    }
    if (nearest != null && numeric) {
      weighKey(nearest.peer, true);
    }
    boolean promising = fewValues && ranking.bestBits() > MIN_BITS_FOR_TWO_KEYS;
    if (best != null && second != null && promising && ROWS_PER_HIT * second.hits > size) {
      weighTwoKeys(new Keyed(ranking.start(), best.peer.operand(0), second.peer.operand(0)));
    }
  }

  private Key screen(Peer peer) {
    Longs earlier = peer.earlierRows();
    int hits = 0;
    long lengths = 0;
    for (int i = Math.min(earlier.count(), size) - 1; i >= 0; i--) {
      int length = PayloadLimits.bits(Math.abs(list.get(rows[i]) - list.get((int) earlier.get(i))));
      hits += Branchless.oneIfZero(length);
      lengths += length;
    }
    return new Key(peer, hits, lengths);
  }

  private void weighKey(Peer key, boolean byDifference) {
    int known = Math.min(key.earlierRows().count(), size);
    int kept = 0;
    for (int i = 0; i < known; i++) {
      long value = list.get(rows[i]);
      long difference = value - list.get((int) key.earlierRows().get(i));
      ranking.judged[kept] = byDifference ? difference : value;
      kept += byDifference || difference != 0 ? 1 : 0;
    }
    Keyed predictor = new Keyed(ranking.start(), key.operand(0), key.operand(0));
    if (byDifference) {
      ranking.addDifference(predictor, known);
    } else {
      ranking.addMatch(predictor, kept, known);
    }
  }

  /**
   * No peer's sample says what two keys predict together, so this runs the predictor. It gives up
   * after a quarter of the rows if it has missed over two thirds of them.
   */
  private void weighTwoKeys(Keyed predictor) {

    Keyed.clear(lastRows, list.count());
    int slots = Keyed.slots(list.count());
    int misses = 0;
    for (int i = 0, row = 0; i < size; i++, row++) {
      for (; row < rows[i]; row++) {
        predictor.earlierRow(row, lastRows, slots);
      }
      long value = list.get(row);
      ranking.judged[misses] = value;
      misses += value == list.get(predictor.earlierRow(row, lastRows, slots)) ? 0 : 1;
      if (i == size / 4 && 3 * misses > 2 * i) {
        return;
      }
    }
    ranking.addMatch(predictor, misses, size);
  }
}
