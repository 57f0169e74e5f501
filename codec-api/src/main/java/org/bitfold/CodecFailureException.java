package org.bitfold;

/** A codec is at fault: it threw, or gave wrong bytes or a wrong length for intact data. */
public final class CodecFailureException extends BitfoldException {
  private static final long serialVersionUID = 1;

  /** The codec's name. */
  private final String codec;

  /** Creates the error for the named codec. */
  public CodecFailureException(String codec, String problem) {
    super("codec '" + codec + "' " + problem);
    this.codec = codec;
  }

  /** Returns the codec's name, or the names of a chain joined by {@code +}. */
  public String codec() {
    return codec;
  }
}
