package org.bitfold.bundle;

import com.google.auto.service.AutoService;
import java.util.List;
import org.bitfold.internal.spi.Selector;

/** The policy behind {@code auto}. */
@AutoService(Selector.class)
public final class AutoSelector implements Selector {
  @Override
  public List<String> candidates(int level) {
    return List.of("lzw", "predictive");
  }

  @Override
  public List<String> select(Probe block, int level) {
    return List.of(block.isRecognisedBy("predictive") ? "predictive" : "lzw");
  }
}
