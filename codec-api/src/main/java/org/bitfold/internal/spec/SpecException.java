package org.bitfold.internal.spec;

import org.bitfold.Problem;

/** A spec that cannot be met until the user has done something about it. */
public final class SpecException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String description;
  private final Problem.Remedy remedy;

  public SpecException(String description, Problem.Remedy remedy) {
    super(new Problem(description, remedy).toString());
    this.description = description;
    this.remedy = remedy;
  }

  public Problem problem() {
    return new Problem(description, remedy);
  }
}
