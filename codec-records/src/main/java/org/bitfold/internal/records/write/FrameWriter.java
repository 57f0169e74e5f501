package org.bitfold.internal.records.write;

import java.io.IOException;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.records.format.Overflow;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.split.DelimitedFrontEnd;
import org.bitfold.internal.records.split.FrontEnd;
import org.bitfold.internal.records.split.JsonFrontEnd;
import org.bitfold.internal.records.split.LogFrontEnd;
import org.bitfold.internal.records.split.Skeleton;
import org.bitfold.internal.records.split.SqlFrontEnd;
import org.bitfold.internal.records.split.Table;

/** Splits the start of a text into columns, and leaves them coded in its workshop's output. */
final class FrameWriter {
  /** How often a block's frames are halved to make them fit, before the rest is left as text. */
  private static final int MAX_HALVINGS = 4;

  /**
   * A text with at most this many steps is split even if it seems to have no pattern. A short text
   * has few records, so most of its steps are new in any case.
   */
  private static final int MAX_SHAPELESS_STEPS = 1024;

  final Workshop shop;
  private final JoinWriter joins;
  private final FrontEnd delimited;
  private final FrontEnd sql;
  private final FrontEnd json;
  private final FrontEnd log;
  private int halvings;
  private int maxValues;

  FrameWriter(int blockSize, Search search, Report report) {
    shop = new Workshop(blockSize, search, report);
    NumberWriter numbers = new NumberWriter(shop);
    joins = new JoinWriter(shop, numbers, new TextWriter(shop, numbers));
    delimited = new DelimitedFrontEnd(shop.skeleton);
    sql = new SqlFrontEnd(shop.skeleton);
    json = new JsonFrontEnd(shop.skeleton, blockSize);
    log = new LogFrontEnd(shop.skeleton);
  }

  static long memory(int blockSize, Search search) {
    return Workshop.memory(blockSize, search)
        + Math.min(Workshop.cells(blockSize), PayloadLimits.TOKEN_GROUP)
        + (search.models() ? ModelWriter.memory(blockSize) : 0)
        + (long) Integer.BYTES * Skeleton.margin(blockSize)
        + SqlFrontEnd.memory()
        + JsonFrontEnd.memory(blockSize);
  }

  void startText(Source text) {
    shop.bytes = text.array();
    shop.textStart = text.position();
    halvings = 0;
    maxValues = Workshop.maxValues(text.remaining());
  }

  /** Drops the references to the text, so that it can be collected. */
  void finishText() {
    shop.bytes = new byte[0];
    shop.skeleton.finish();
  }

  private FrontEnd frontEnd(Rows look) {
    return switch (look.syntax()) {
      case DELIMITED -> delimited;
      case SQL -> sql;
      case JSON -> json;
      case LOG, FIGURES, LINES -> log;
    };
  }

  /** Returns how many bytes the frame covers, or 0 if the text is better left unsplit. */
  int write(Source text, Rows look) throws IOException {
    for (; halvings <= MAX_HALVINGS; halvings++) {
      shop.clear();
      shop.startSplit(maxValues);
      int length = frontEnd(look).split(look, text.position(), text.limit()) - text.position();
      if (shop.skeleton.isShapeless() && shop.skeleton.stepCount() > MAX_SHAPELESS_STEPS) {
        return 0;
      }
      shop.frameLength = length;
      int values = shop.skeleton.size();
      try {
        Table table = shop.tabulator.tabulate();
        shop.arena.endBorrowing();
        shop.out.writeCount(table.templates().count());
        shop.report.startFrame(look, frontEnd(look), table, shop);
        joins.write(table, TextWriter.ANYTHING);
        if (fitsFormat(length)) {
          return length;
        }
      } catch (Overflow tooLarge) {
        // Try again with half as many values.
      }
      maxValues = Math.max(1, values / 2);
    }
    return 0;
  }

  private boolean fitsFormat(int length) {
    return shop.out.cells() <= PayloadLimits.inFrame(PayloadLimits.cells(shop.blockSize), length)
        && shop.out.textBytes()
            <= PayloadLimits.inFrame(PayloadLimits.textBytes(shop.blockSize), length);
  }
}
