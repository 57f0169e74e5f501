package org.bitfold.internal.spec;

/** The ways out that the library's errors name. The command line puts its flags in their place. */
public final class Remedies {
  public static final String MORE_OUTPUT = "raise it with Settings.withMaxOutput";
  public static final String MORE_HEAP = "give the JVM a larger one";
  public static final String CODEC_JAR = "put its jar on the class path";
  public static final String DICTIONARY = "set it with Settings.withDictionary";

  private Remedies() {}
}
