package org.bitfold.cli.option;

import java.util.ArrayList;
import java.util.List;

/**
 * Flags that belong together, in the order of the help. They are declared in code, because reading
 * picocli's annotations takes as long as all the rest of a short run.
 */
public abstract class Options {
  final List<Flag> flags = new ArrayList<>();

  protected final Flag flag(String syntax, String help) {
    Flag flag = new Flag(syntax, help);
    flags.add(flag);
    return flag;
  }

  protected final Flag operands(String help) {
    return flag(Flag.OPERANDS, help);
  }

  protected final <T extends Options> T include(T group) {
    flags.addAll(((Options) group).flags);
    return group;
  }
}
