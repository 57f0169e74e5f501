package org.bitfold;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The superclass of every exception that Bitfold throws about data, codecs or limits. An exception
 * from the caller's own stream or file is not wrapped in one.
 */
public abstract class BitfoldException extends IOException {
  private static final long serialVersionUID = 1;

  /** The message without its remedy. */
  private final String description;

  /** The remedy, or null. */
  private final Problem.@Nullable Remedy remedy;

  BitfoldException(String message) {
    this(new Problem(String.valueOf(message)));
  }

  BitfoldException(Problem problem) {
    super(problem.toString());
    description = problem.description();
    remedy = problem.remedy().orElse(null);
  }

  Problem problem() {
    return new Problem(description, Optional.ofNullable(remedy));
  }
}
