package org.bitfold.bundle;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bitfold.bundle.choose.Strategies;
import org.bitfold.bundle.cut.AutoCutter;
import org.bitfold.internal.spi.Cutter;
import org.bitfold.internal.spi.Selector;

/** Offers {@code auto} to the library. */
@AutoService(Selector.class)
public final class AutoSelector implements Selector {
  /** Listing a level's chains takes a quarter as long as compressing a short message. */
  private final Map<Integer, List<String>> candidates = new ConcurrentHashMap<>();

  @Override
  public List<String> candidates(int level) {
    return candidates.computeIfAbsent(level, key -> new Strategies(key).chains());
  }

  @Override
  public Cutter cutter(int level) {
    return new AutoCutter(level);
  }
}
