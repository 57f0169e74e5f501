package org.bitfold.bundle.choose;

import org.bitfold.internal.recognise.Content;
import org.bitfold.internal.recognise.Layout;

/** What a block mostly holds. */
public enum Kind {
  PLAIN,
  X86,
  ARM64,
  PICTURE,
  SOUND,
  NUMBERS,
  /** A table, JSON or a log. */
  ROWS,
  COMPRESSED;

  public static Kind of(Content content) {
    if (content instanceof Layout layout) {
      return layout.isPicture() ? PICTURE : SOUND;
    } else if (content instanceof Content.Code code) {
      return code.processor() == Content.Processor.X86 ? X86 : ARM64;
    } else if (content instanceof Content.Rows) {
      return ROWS;
    }
    return content instanceof Content.Compressed ? COMPRESSED : NUMBERS;
  }
}
