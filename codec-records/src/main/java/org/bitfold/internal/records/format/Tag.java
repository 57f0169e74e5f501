package org.bitfold.internal.records.format;

import org.jspecify.annotations.Nullable;

/**
 * The first byte of a list, which says how the list is coded, and what room a decoder needs for it.
 * docs/format/records.md and docs/format/columns.md give what follows each tag.
 */
public enum Tag {
  // Lists of numbers.
  CONSTANT(0, Room.NONE),
  PACKED(1, Room.NONE),
  TOKENS(2, Room.NONE),
  MODELLED(3, Room.NONE),
  DIFFERENCE(4, Room.NONE),
  MATCH(5, Room.NONE.counting(2)),
  FIRST_SIGHT(6, Room.NONE),
  RECENT(7, Room.NONE.counting(1)),
  LOOKUP(8, Room.NONE.counting(1)),
  REPEATS(9, Room.NONE.counting(3, 1)),
  FLOAT(10, Room.NONE),
  DOUBLE(11, Room.NONE.withListsAside(2)),
  MEASURED(12, Room.NONE.withListsAside(1).counting(2)),

  // Lists of texts.
  SAME_TEXT(64, Room.NONE),
  TERMINATED(65, Room.NONE),
  SIZED(66, Room.NONE),
  DICTIONARY(67, Room.NONE.counting(1)),
  PATCH(68, Room.NONE.counting(2)),
  WRAP(69, Room.TEXTS),
  DECIMAL(70, Room.TEXTS),
  HEX(71, Room.TEXTS),
  PICTURE(72, Room.TEXTS),
  SPLICE(73, Room.TEXTS.withListsAside(2)),
  JOIN(74, Room.TEXTS.counting(3, 1)),
  GROUPED(75, Room.TEXTS),
  NOTATED(76, Room.TEXTS),
  PADDED(77, Room.TEXTS),
  BASE64(78, Room.TEXTS),
  BINARY(79, Room.TEXTS);

  /** Added to the code of a list that a later list refers to. */
  public static final int KEPT = 128;

  /** The codes from this one on are those of lists of texts. */
  public static final int FIRST_OF_TEXTS = 64;

  private static final @Nullable Tag[] BY_CODE = new Tag[KEPT];

  static {
    for (Tag tag : values()) {
      BY_CODE[tag.code] = tag;
    }
  }

  private final int code;

  @SuppressWarnings("ImmutableEnumChecker") // It is a record of numbers.
  private final Room room;

  Tag(int code, Room room) {
    this.code = code;
    this.room = room;
  }

  /** Returns the tag with a code below {@link #KEPT}, if there is one. */
  public static @Nullable Tag of(int code) {
    return BY_CODE[code];
  }

  boolean isInRecords() {
    return code <= (code < FIRST_OF_TEXTS ? FLOAT : GROUPED).code;
  }

  public int code() {
    return code;
  }

  public Room room() {
    return room;
  }
}
