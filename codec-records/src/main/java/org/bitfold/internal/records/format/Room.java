package org.bitfold.internal.records.format;

/**
 * What a decoder needs for a list, beyond the cells of the list's own values.
 *
 * @param listsAside how many nested lists are as long as the list, and cannot be read in its place
 * @param perFirstCount the cells for each unit of the first count in the list's contents
 * @param perSecondCount likewise for the second
 * @param buildsTexts whether the list's texts are new ones, which take room in the heap
 */
public record Room(int listsAside, int perFirstCount, int perSecondCount, boolean buildsTexts) {
  static final Room NONE = new Room(0, 0, 0, false);
  static final Room TEXTS = new Room(0, 0, 0, true);

  Room withListsAside(int lists) {
    return new Room(lists, perFirstCount, perSecondCount, buildsTexts);
  }

  Room counting(int perCount) {
    return counting(perCount, 0);
  }

  Room counting(int perFirst, int perSecond) {
    return new Room(listsAside, perFirst, perSecond, buildsTexts);
  }
}
