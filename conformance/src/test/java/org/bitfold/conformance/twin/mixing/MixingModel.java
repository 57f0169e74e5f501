package org.bitfold.conformance.twin.mixing;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

/** One model of a team in mixing, with its variables. */
public final class MixingModel {
  public static final int LAST_NUMBER = 14;

  private final int number;
  private final int[] seen = new int[256];
  private final int[] gaps = new int[256];
  private long word;
  private long previousWord;
  private long shape;
  private int lineStart;
  private int previousLineStart;
  private int row = 2;
  private int votes;
  private int candidate;

  MixingModel(int number) {
    rejectIf(number < 1 || number > LAST_NUMBER, "a model is unknown");
    this.number = number;
  }

  int number() {
    return number;
  }

  /** Changes the variables, so it is asked once for each byte. */
  long context(MixingBlock block) {
    return switch (number) {
      case 7 -> word(block.back(1));
      case 8 -> word(block.back(1)) + MixingMath.swap(previousWord);
      case 9 -> shape(block.back(1));
      case 10 -> lineAbove(block);
      case 11 -> block.back(2) + 256L * block.back(3);
      case 12 -> block.back(3) + 256L * block.back(4);
      case 13 -> {
        updateRow(block);
        yield (1L << 24) * row + 256L * (block.restored() % row) + block.back(row);
      }
      case 14 -> {
        updateRow(block);
        yield 65_536L * block.back(1) + 256L * block.back(2 * row) + block.back(row);
      }
      default -> block.number(1, number);
    };
  }

  private long word(int last) {
    int c = last < 128 ? last | 0x20 : last;
    if ((c >= 'a' && c <= 'z') || c >= 128) {
      word = (word + c) * MixingMath.K;
    } else if (word != 0) {
      previousWord = word;
      word = 0;
    }
    return word == 0 ? last : word;
  }

  private long shape(int last) {
    int c = Math.min(last, 128);
    if (last >= 'a' && last <= 'z') {
      c = 'a';
    } else if (last >= 'A' && last <= 'Z') {
      c = 'A';
    } else if (last >= '0' && last <= '9') {
      c = '0';
    }
    if (c != shape % 256) {
      shape = (256 * shape + c) % (1L << 32);
    }
    return shape;
  }

  private long lineAbove(MixingBlock block) {
    if (block.back(1) == '\n') {
      previousLineStart = lineStart;
      lineStart = block.restored();
    }
    int j = previousLineStart + block.restored() - lineStart;
    return 256L * block.back(1) + (j < lineStart ? block.at(j) : 0);
  }

  private void updateRow(MixingBlock block) {
    int c = block.back(1);
    int gap = block.restored() - seen[c];
    if (gap == gaps[c] && gap >= 3 && gap <= 65_535) {
      votes = gap == candidate ? votes + 1 : 1;
      candidate = gap;
      if (votes >= 4) {
        row = gap;
      }
    }
    gaps[c] = gap;
    seen[c] = block.restored();
  }
}
