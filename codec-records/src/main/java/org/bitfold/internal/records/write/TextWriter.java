package org.bitfold.internal.records.write;

import java.io.IOException;
import org.bitfold.internal.records.format.Arena;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Overflow;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.format.Tag;
import org.bitfold.internal.records.split.ShapeSplitter;
import org.bitfold.internal.records.split.Table;
import org.bitfold.internal.records.write.Peers.Peer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a list of texts in the first of these ways that suits a sample: printed numbers, another
 * column's values with something around them, few distinct values, text with numbers in it, or
 * text.
 */
@SuppressWarnings("UnusedVariable") // All attempts take the same arguments.
final class TextWriter {
  // Flags for the steps that may still be tried on a list. A step clears its own flag for the lists
  // that it produces, so the recursion ends.
  static final int FORMS = 1;
  static final int SPLICES = 2;
  static final int DICTIONARIES = 4;
  static final int AFFIXES = 8;
  static final int SHAPES = 16;
  static final int FORMS_OF_EXCEPTIONS = 32;
  static final int ANYTHING =
      FORMS | SPLICES | DICTIONARIES | AFFIXES | SHAPES | FORMS_OF_EXCEPTIONS;

  /** A shorter list goes to the pool as it is. */
  private static final int MIN_PLANNED = 4;

  /** A shorter list is not split into shapes and numbers. */
  private static final int MIN_FOR_SHAPES = 12;

  /** A dictionary pays if at most this share of the texts are distinct. */
  private static final double MAX_DISTINCT = 0.9;

  /** The arena cells that are allowed for each number of a split, until its columns are written. */
  private static final int CELLS_PER_NUMBER = 5;

  /**
   * If a list of this many texts has no room to be split, the frame is retried at half its length.
   * A shorter list is written as text instead.
   */
  private static final int WORTH_A_SHORTER_FRAME = 1 << 11;

  /** Writes a list in one way and returns true, or else writes nothing. */
  private interface Attempt {
    boolean write(Longs texts, TextSample sample, int allowed) throws IOException;
  }

  private final Attempt[] attempts = {
    this::writeDecimals,
    this::writeWrappedDecimals,
    this::writePicturesOrHex,
    this::writeSpliced,
    this::writeWrapped,
    this::writeDictionary,
    this::writeShapes,
    this::writeAsText
  };

  private final Workshop shop;
  private final Arena arena;
  private final FrameOutput out;
  private final NumberWriter numbers;
  private final ShapeSplitter shapes;

  TextWriter(Workshop shop, NumberWriter numbers) {
    this.shop = shop;
    this.numbers = numbers;
    arena = shop.arena;
    out = shop.out;
    shapes = new ShapeSplitter(shop.skeleton);
  }

  /** May change the list. What it leaves in the arena may serve later lists as peers. */
  void write(Longs texts, int allowed) throws IOException {
    if (ConstantFolder.isConstant(shop.bytes, texts)) {
      begin(Tag.SAME_TEXT);
      writePooled(texts.get(0));
    } else if (texts.count() < MIN_PLANNED) {
      writePlain(texts);
    } else {
      int number = out.nextNumber();
      int tagPosition = out.position();
      TextSample sample = new TextSample(texts, shop);
      int tried = 0;
      while (!attempts[tried].write(texts, sample, allowed)) {
        tried++;
      }
      if (!sample.cut && !sample.repetitive && (allowed & SPLICES) != 0) {
        shop.textPeers.add(new Peer(texts, number, tagPosition, 0, texts.first(0)));
      }
    }
  }

  /** Writes a list that is not the column's own values, and frees what that took. */
  private void writeAside(Longs texts, int allowed) throws IOException {
    int mark = arena.mark();
    shop.report.enter();
    write(texts, allowed);
    shop.report.leave();
    shop.release(mark);
  }

  private boolean writeDecimals(Longs texts, TextSample sample, int allowed) throws IOException {
    return (allowed & FORMS) != 0 && writeNumbers(texts, sample.decimals(), allowed);
  }

  private boolean writeWrappedDecimals(Longs texts, TextSample sample, int allowed)
      throws IOException {
    return (allowed & AFFIXES) != 0 && sample.areWrappedDecimals() && wrap(texts, sample, allowed);
  }

  private boolean writePicturesOrHex(Longs texts, TextSample sample, int allowed)
      throws IOException {
    return (allowed & FORMS) != 0 && writeNumbers(texts, sample.picturesOrHex(), allowed);
  }

  private boolean writeWrapped(Longs texts, TextSample sample, int allowed) throws IOException {
    return (allowed & AFFIXES) != 0 && !sample.repetitive && wrap(texts, sample, allowed);
  }

  private boolean writeNumbers(Longs texts, @Nullable NumberForm form, int allowed)
      throws IOException {
    if (form == null) {
      return false;
    }
    int mark = arena.mark();
    Longs values = arena.take(texts.count());
    form.parse(shop.bytes, texts, values);
    if (!writeExceptions(texts, values, form.printings(), allowed)) {
      arena.release(mark);
      return false;
    }
    form.begin(shop.bytes, out);
    shop.report.form(form);
    numbers.writeColumn(values);
    return true;
  }

  /** Returns false, and writes nothing, if too many values are misfits. */
  private boolean writeExceptions(Longs texts, Longs values, int printings, int allowed)
      throws IOException {
    int mark = arena.mark();
    Exceptions exceptions = Exceptions.take(texts, values, shop);
    if (exceptions == null) {
      return false;
    }
    out.claimText(printings * exceptions.room());
    int count = exceptions.texts().count();
    if (count > 0) {
      out.begin(Tag.PATCH);
      shop.report.exceptions(count);
      out.writeCount(count);
      out.claimCells(count);
      numbers.write(exceptions.runs());
      boolean forms = (allowed & FORMS_OF_EXCEPTIONS) != 0;
      writeAside(exceptions.texts(), forms ? DICTIONARIES | FORMS : DICTIONARIES);
    }
    arena.release(mark);
    return true;
  }

  private boolean wrap(Longs texts, TextSample sample, int allowed) throws IOException {
    Affixes affixes = sample.affixes();
    if (affixes == null) {
      return false;
    }
    int mark = arena.mark();
    Longs inner = affixes.stripAll(shop.bytes, texts, arena.take(texts.count()));
    if (!writeExceptions(texts, inner, 1, allowed)) {
      arena.release(mark);
      return false;
    }
    inner.copyTo(texts);
    sample.cut = true;
    arena.release(mark);
    begin(Tag.WRAP);
    writePooled(affixes.prefix());
    writePooled(affixes.suffix());
    write(texts, allowed & ~AFFIXES);
    return true;
  }

  private boolean writeSpliced(Longs texts, TextSample sample, int allowed) throws IOException {
    Peer peer =
        (allowed & SPLICES) == 0 || sample.repetitive
            ? null
            : Splices.bestInside(shop.bytes, texts, shop.textPeers.abreast(texts.count()));
    if (peer == null) {
      return false;
    }
    out.begin(Tag.SPLICE);
    shop.report.splice(peer.number());
    shop.textPeers.keep(peer.number());
    out.writeReference(peer.number());
    out.claimCells(2 * texts.count());
    out.claimTexts(texts);
    int mark = arena.mark();
    Longs manners = arena.take(texts.count());
    Longs endings = arena.take(texts.count());
    Splices.cut(shop.bytes, texts, peer.values(), manners, endings);
    sample.cut = true;
    numbers.write(manners);
    writeAside(endings, allowed & ~SPLICES);
    arena.release(mark);
    writeAside(texts, allowed & ~SPLICES);
    return true;
  }

  private boolean writeDictionary(Longs texts, TextSample sample, int allowed) throws IOException {
    if ((allowed & DICTIONARIES) == 0) {
      return false;
    }
    int start = arena.mark();
    Longs indices = arena.take(texts.count());
    Longs room = arena.take(texts.count());
    int distinct = shop.census.number(shop.bytes, texts, indices, room, arena.take(texts.count()));
    if (distinct > MAX_DISTINCT * texts.count()) {
      arena.release(start);
      return false;
    }
    Longs entries = arena.trim(room, distinct);
    out.begin(Tag.DICTIONARY);
    shop.report.dictionary(distinct);
    out.writeCount(distinct);
    numbers.writeColumn(indices);
    writeAside(entries, allowed & ~(DICTIONARIES | SPLICES));
    return true;
  }

  /** Splits the texts into their numbers and what is around those, if they have few shapes. */
  private boolean writeShapes(Longs texts, TextSample sample, int allowed) throws IOException {
    int room = arena.free() / CELLS_PER_NUMBER - shop.skeleton.margin();
    int sampled = sample.texts.count();
    if ((allowed & SHAPES) == 0 || texts.count() < MIN_FOR_SHAPES || room < sampled) {
      return false;
    }
    shop.startSplit(room);
    int found = shapes.split(sample.texts);
    arena.endBorrowing();
    if (found < 0 || !shapes.foundPattern()) {
      return false;
    }
    long expected = (long) found * texts.count() / sampled;
    if (expected > shop.skeleton.maxValues() && texts.count() >= WORTH_A_SHORTER_FRAME) {
      throw Overflow.INSTANCE;
    }
    int mark = arena.mark();
    shop.startSplit(room);
    Table table = shapes.split(texts) < 0 ? null : shop.tabulator.tabulate();
    arena.endBorrowing();
    if (table == null) {
      return false;
    }
    out.claimTexts(texts);
    begin(Tag.JOIN);
    shop.report.enter();
    new JoinWriter(shop, numbers, this).write(table, FORMS | DICTIONARIES | FORMS_OF_EXCEPTIONS);
    shop.report.leave();
    shop.release(mark);
    return true;
  }

  private boolean writeAsText(Longs texts, TextSample sample, int allowed) throws IOException {
    writePlain(texts);
    return true;
  }

  private void writePlain(Longs texts) throws IOException {
    if (Pooling.addTerminated(shop.bytes, texts, out)) {
      begin(Tag.TERMINATED);
      out.writeByte(Pooling.TERMINATOR);
      return;
    }
    int mark = arena.mark();
    begin(Tag.SIZED);
    numbers.write(Pooling.addSized(shop.bytes, texts, out, arena.take(texts.count())));
    arena.release(mark);
  }

  private void writePooled(long text) {
    out.writeVarint(Span.length(text));
    out.pool(shop.bytes, text);
  }

  private void begin(int tag) {
    out.begin(tag);
    shop.report.text(tag);
  }
}
