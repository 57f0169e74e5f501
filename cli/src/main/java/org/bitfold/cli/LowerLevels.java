package org.bitfold.cli;

import org.bitfold.Settings;
import picocli.CommandLine.Option;

/**
 * The flags -1 to -8. Reflection lists one class's methods in any order, so -9 stands in the
 * subclass: the generated completion is then the same in every build.
 */
abstract class LowerLevels {
  int level = Settings.defaults().level();

  @Option(
      names = {"-1", "--fast"},
      order = 2,
      description = "Fastest. -2 to -8 lie between; the default is -3.")
  void level1(boolean given) {
    choose(1, given);
  }

  @Option(names = "-2", hidden = true)
  void level2(boolean given) {
    choose(2, given);
  }

  @Option(names = "-3", hidden = true)
  void level3(boolean given) {
    choose(3, given);
  }

  @Option(names = "-4", hidden = true)
  void level4(boolean given) {
    choose(4, given);
  }

  @Option(names = "-5", hidden = true)
  void level5(boolean given) {
    choose(5, given);
  }

  @Option(names = "-6", hidden = true)
  void level6(boolean given) {
    choose(6, given);
  }

  @Option(names = "-7", hidden = true)
  void level7(boolean given) {
    choose(7, given);
  }

  @Option(names = "-8", hidden = true)
  void level8(boolean given) {
    choose(8, given);
  }

  void choose(int chosen, boolean given) {
    level = given ? chosen : level;
  }
}
