package org.bitfold;

import java.io.IOException;

/** The parent of every error that Bitfold raises about data, codecs or limits. */
public abstract class BitfoldException extends IOException {
  private static final long serialVersionUID = 1;

  BitfoldException(String message) {
    super(message);
  }
}
