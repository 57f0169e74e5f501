package org.bitfold.bundle.choose;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bitfold.bundle.choose.Lz77Estimate.Size;
import org.bitfold.codec.Hint;
import org.bitfold.internal.recognise.Findings;
import org.bitfold.internal.spi.Contest;
import org.bitfold.internal.spi.Sampler;

/**
 * How one kind of block is compressed at one level. {@link #choose} has the steps, which are the
 * same for all. The library then adds the user's own chains, and keeps the smallest result.
 *
 * @param filter what comes before every chain, such as {@code x86+}
 * @param specialist the chain that is made for this kind, if there is one
 * @param baseline the plain LZ77 that guards against a wrong guess
 * @param reach the least share of the estimate for LZ77 that the baseline may get to, or 0 if it
 *     runs without an estimate
 * @param challengers the other chains that the level allows
 */
public record Strategy(
    String filter,
    Optional<String> specialist,
    String baseline,
    double reach,
    List<Challenger> challengers) {
  /**
   * A chain that ends below this share of its best hope has found what samples cannot show, such as
   * far repeats. The others may find it too, so their prospects then no longer rule them out.
   */
  private static final double SURPRISE = 0.85;

  /**
   * Enters chains in a block's contest, which keeps the smallest result. Returns what a
   * challenger's own scanner found, if that has won.
   */
  public Optional<String> choose(Contest contest, Findings hint, Sampler sampler)
      throws IOException {
    // A registry may lack the filter's codec.
    String prefix = sampler.has(filter + baseline) ? filter : "";
    Evidence block = new Evidence(contest.bytes(), hint, prefix, sampler);

    // 1. The specialist.
    if (specialist.isPresent()) {
      contest.enter(prefix + specialist.get(), Optional.of(hint));
    }

    // 2. The baseline, unless the result so far clearly beats its estimate.
    Size estimate = reach > 0 ? Lz77Estimate.of(contest.bytes()) : Size.UNKNOWN;
    double lz77 = estimate.likely() - estimate.doubt();
    if (reach * estimate.likely() - estimate.doubt() < contest.best()) {
      lz77 = contest.enter(prefix + baseline, Optional.of(hint));
    }

    // 3. The challengers, the most promising first, as long as they could win.
    List<Challenger.Prospect> prospects = new ArrayList<>();
    for (Challenger challenger : challengers) {
      prospects.add(challenger.judge(block, lz77, contest.best()));
    }
    prospects.sort(null);
    Optional<Hint> found = Optional.empty();
    boolean misled = false;
    for (Challenger.Prospect prospect : prospects) {
      int best = contest.best();
      if (prospect.leastSize() < (misled ? block.length() : best)) {
        Hint given = prospect.found().orElse(hint);
        int size = contest.enter(prefix + prospect.chain(), Optional.of(given));
        found = size < best ? prospect.found() : found;
        misled |= size < SURPRISE * prospect.leastSize();
      }
    }
    return found.isPresent() ? Optional.of(found.get().description()) : Optional.empty();
  }

  /** Returns every chain that {@link #choose} may enter. */
  List<String> chains() {
    List<String> chains = new ArrayList<>(List.of(filter + baseline));
    specialist.ifPresent(chain -> chains.add(filter + chain));
    challengers.forEach(challenger -> chains.add(filter + challenger.chain()));
    return chains;
  }
}
