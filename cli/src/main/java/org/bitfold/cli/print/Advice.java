package org.bitfold.cli.print;

import org.bitfold.internal.spec.Remedies;

/** Turns the library's advice, which speaks of Java, into flags and variables. */
public final class Advice {
  private Advice() {}

  public static String withFlags(String libraryMessage) {
    long heapMebibytes = Math.max(256, 4 * (Runtime.getRuntime().maxMemory() >> 20));
    return libraryMessage
        .replace(Remedies.MORE_OUTPUT, "raise it with --max-output")
        .replace(Remedies.MORE_HEAP, "raise it with JAVA_OPTS=-Xmx" + heapMebibytes + "m")
        .replace(Remedies.CODEC_JAR, "give its jar with --plugins PATH or BITFOLD_PLUGINS")
        .replace(Remedies.DICTIONARY, "give it with -D FILE");
  }
}
