package org.bitfold;

import java.util.Optional;
import org.bitfold.internal.spec.SpecException;

/**
 * What went wrong, and the way out. The two are apart so that a program can word the way out in
 * terms of its own flags or settings.
 *
 * @param description one line that names the cause
 * @param remedy what would help, if Bitfold knows of something
 */
public record Problem(String description, Optional<Remedy> remedy) {
  /** The ways out. Later releases may add more. */
  public enum Remedy {
    /** Allow more output. */
    MORE_OUTPUT("raise it with Settings.withMaxOutput"),
    /** Give Java more heap. */
    MORE_HEAP("give the JVM a larger one, or compress with a smaller block size"),
    /** Install a third party's codec. */
    CODEC_JAR("put its jar on the class path"),
    /** Give the dictionary. */
    DICTIONARY("set it with Settings.withDictionary");

    private final String advice;

    Remedy(String advice) {
      this.advice = advice;
    }

    /** Returns the advice for a Java programmer. */
    public String advice() {
      return advice;
    }
  }

  /** Creates a problem without a remedy. */
  public Problem(String description) {
    this(description, Optional.empty());
  }

  /** Creates a problem with a remedy. */
  public Problem(String description, Remedy remedy) {
    this(description, Optional.of(remedy));
  }

  /**
   * Returns the problem behind any exception. A {@link BitfoldException} may have a remedy, and so
   * may the {@link IllegalArgumentException} for a bad spec. Any other has only its message.
   */
  public static Problem of(Throwable failure) {
    if (failure instanceof BitfoldException known) {
      return known.problem();
    }
    return failure instanceof SpecException spec
        ? spec.problem()
        : new Problem(String.valueOf(failure.getMessage()));
  }

  /**
   * Returns the description and the advice for a Java programmer, as an exception's message has
   * them.
   */
  @Override
  public String toString() {
    return remedy.isEmpty() ? description : description + "; " + remedy.get().advice();
  }
}
