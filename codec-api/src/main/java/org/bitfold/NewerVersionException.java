package org.bitfold;

/** The input is intact, but uses a feature of a later Bitfold. */
public final class NewerVersionException extends BitfoldException {
  private static final long serialVersionUID = 1;

  /** What is not understood. */
  private final String feature;

  /** Creates the exception for the feature that is not understood, such as "format version 2". */
  public NewerVersionException(String feature) {
    super("written by a newer Bitfold (" + feature + "); upgrade to read it");
    this.feature = feature;
  }

  /** Returns the feature that is not understood. */
  public String feature() {
    return feature;
  }
}
