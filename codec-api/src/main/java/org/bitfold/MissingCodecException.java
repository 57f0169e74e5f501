package org.bitfold;

/**
 * A block was written by a codec that is not installed. The data may well be intact. If a plugin
 * has failed to load, the message names its jar and the cause.
 */
public final class MissingCodecException extends BitfoldException {
  private static final long serialVersionUID = 1;

  /** The codec's name. */
  private final String codec;

  /** Creates the error for the named codec, with advice on how to get it. */
  public MissingCodecException(String codec, String advice) {
    super("codec '" + codec + "' is not installed; " + advice);
    this.codec = codec;
  }

  /** Creates the error for the named codec, from a problem that names it too. */
  public MissingCodecException(String codec, Problem problem) {
    super(problem);
    this.codec = codec;
  }

  /** Returns the codec's name. */
  public String codec() {
    return codec;
  }
}
