package org.bitfold.conformance.twin;

/** The input has something that docs/format leaves to a later version. It is not invalid. */
public final class LaterVersionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public LaterVersionException(String feature) {
    super(feature + " belongs to a later version");
  }
}
