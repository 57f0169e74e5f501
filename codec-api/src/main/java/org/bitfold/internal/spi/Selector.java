package org.bitfold.internal.spi;

import java.util.List;
import org.bitfold.Settings;

/** Cuts a stream into blocks, and chooses a chain for each. This is the service behind auto. */
public interface Selector {
  String AUTO = "auto";

  /** To a selector, {@link Settings#withMax} is one more level. */
  int MAX = Settings.MAX_LEVEL + 1;

  static int levelOf(Settings settings) {
    return settings.isMax() ? MAX : settings.level();
  }

  static boolean isAuto(String spec) {
    return spec.strip().equalsIgnoreCase(AUTO);
  }

  /**
   * Returns the spec of every chain that may be tried at a level. The first must be installed; any
   * other is left out if it is not. Only a chain's last stage may grow a block by more than 1/8.
   */
  List<String> candidates(int level);

  /** Returns a new cutter for one stream. */
  Cutter cutter(int level);
}
