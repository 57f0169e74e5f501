package org.bitfold;

import java.util.OptionalLong;

/** The data is damaged. Decoders throw this for a payload that no encoder would write. */
public final class CorruptDataException extends BitfoldException {
  private static final long serialVersionUID = 1;

  /** The block's number, or -1. */
  private final long block;

  /** The position in the compressed input, or -1. */
  private final long offset;

  /**
   * Creates the exception without a location. When a decoder throws it, Bitfold adds the block's.
   */
  public CorruptDataException(String problem) {
    super(problem);
    this.block = -1;
    this.offset = -1;
  }

  /**
   * Creates the exception for a location in the compressed input.
   *
   * @param problem what was expected and what was found
   * @param block the number of the block, from 0, or -1 if the damage is in no known block
   * @param offset the position of the damaged record
   */
  public CorruptDataException(String problem, long block, long offset) {
    super(
        "corrupt "
            + (block < 0 ? "" : "in block " + block + " ")
            + "at byte "
            + offset
            + ": "
            + problem);
    this.block = block;
    this.offset = offset;
  }

  /** Returns the number of the damaged block, from 0, if known. */
  public OptionalLong block() {
    return block < 0 ? OptionalLong.empty() : OptionalLong.of(block);
  }

  /** Returns the position of the damaged record in the compressed input, if known. */
  public OptionalLong offset() {
    return offset < 0 ? OptionalLong.empty() : OptionalLong.of(offset);
  }
}
