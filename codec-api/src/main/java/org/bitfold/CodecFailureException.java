package org.bitfold;

/**
 * A codec is at fault: it threw, returned null, or gave wrong bytes or a wrong length for intact
 * data. The message is one line. It names the codec and, unless that is built in, its jar. Whatever
 * the codec threw is the cause.
 */
public final class CodecFailureException extends BitfoldException {
  private static final long serialVersionUID = 1;

  /** The codec's name. */
  private final String codec;

  /** Creates the error for the named codec. */
  public CodecFailureException(String codec, String problem) {
    super("codec '" + codec + "' " + problem);
    this.codec = codec;
  }

  /**
   * Returns the codec's name, or the names of a chain joined by {@code +}. If the codec fails to
   * give its name, this is the name of its class.
   */
  public String codec() {
    return codec;
  }
}
