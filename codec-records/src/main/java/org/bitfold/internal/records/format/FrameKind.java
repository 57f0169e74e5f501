package org.bitfold.internal.records.format;

/** The first byte of a frame. */
public final class FrameKind {
  /** Bytes that were not split, coded by LZ77. */
  public static final int TEXT = 0;

  /** Pooled text coded by LZ77, and then templates and columns. */
  public static final int COLUMNS = 1;

  public static final int COUNT = 2;

  private FrameKind() {}
}
