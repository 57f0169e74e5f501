package org.bitfold.bundle;

import org.bitfold.internal.recognise.Content;
import org.bitfold.internal.recognise.Layout;
import org.bitfold.internal.recognise.Region;

/** What a block mostly holds. */
enum Kind {
  PLAIN("", ""),
  /** Plain members of an archive, with their headers. */
  MEMBERS("", ""),
  X86("x86+", ""),
  ARM64("arm64+", ""),
  PICTURE("", AutoSelector.PREDICTIVE),
  SOUND("", AutoSelector.PREDICTIVE),
  NUMBERS("", AutoSelector.NUMBERS),
  /** A table, JSON or a log. */
  ROWS("", AutoSelector.RECORDS),
  COMPRESSED("", "");

  /** What comes before every chain that is tried on such a block. */
  final String filter;

  /** The fast chain that is made for such a block, or an empty string. */
  final String specialist;

  Kind(String filter, String specialist) {
    this.filter = filter;
    this.specialist = specialist;
  }

  static Kind of(Region region) {
    Content content = region.content();
    if (content instanceof Layout layout) {
      return layout.isPicture() ? PICTURE : SOUND;
    }
    if (content instanceof Content.Code code) {
      return code.processor() == Content.Processor.X86 ? X86 : ARM64;
    }
    if (content instanceof Content.Rows) {
      return ROWS;
    }
    return content instanceof Content.Compressed ? COMPRESSED : NUMBERS;
  }

  boolean isCode() {
    return !filter.isEmpty();
  }
}
