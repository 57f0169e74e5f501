package org.bitfold.internal.recognise;

/**
 * A stretch of a stream with one kind of content. The stream may end sooner.
 *
 * @param source how it was recognised, such as "BMP picture"
 * @param member the name of the archive member that holds it, or an empty string
 */
public record Region(long start, long end, Content content, String source, String member) {
  /** The end of a region whose length is unknown. Sums of a few such offsets do not overflow. */
  public static final long ENDLESS = 1L << 60;

  public Region(long start, long end, Content content, String source) {
    this(start, end, content, source, "");
  }

  public long length() {
    return end - start;
  }

  public String description() {
    return (member.isEmpty() ? "" : member + ": ") + source + ", " + content;
  }
}
