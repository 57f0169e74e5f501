package org.bitfold;

import java.io.IOException;

/**
 * The superclass of every exception that Bitfold throws about data, codecs or limits. An exception
 * from the caller's own stream or file is not wrapped in one.
 */
public abstract class BitfoldException extends IOException {
  private static final long serialVersionUID = 1;

  BitfoldException(String message) {
    super(message);
  }
}
