package org.bitfold.cli.print;

import org.bitfold.Problem;

/** Words the library's remedies as flags and variables. */
public final class Advice {
  private Advice() {}

  public static String withFlags(Problem problem) {
    return problem.description() + problem.remedy().map(remedy -> "; " + words(remedy)).orElse("");
  }

  private static String words(Problem.Remedy remedy) {
    long heapMebibytes = Math.max(256, 4 * (Runtime.getRuntime().maxMemory() >> 20));
    return switch (remedy) {
      case MORE_OUTPUT -> "raise it with --max-output";
      case MORE_HEAP ->
          "raise it with JAVA_OPTS=-Xmx"
              + heapMebibytes
              + "m, or compress with a smaller block size";
      case CODEC_JAR -> "for a plugin's codec, give its jar with --plugins PATH or BITFOLD_PLUGINS";
      case DICTIONARY -> "give it with -D FILE";
    };
  }
}
