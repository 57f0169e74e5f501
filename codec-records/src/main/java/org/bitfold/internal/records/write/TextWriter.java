package org.bitfold.internal.records.write;

import java.io.IOException;
import java.util.List;
import org.bitfold.internal.records.format.Arena;
import org.bitfold.internal.records.format.Arena.Scope;
import org.bitfold.internal.records.format.Dialect;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.format.Tag;
import org.bitfold.internal.records.split.Role;
import org.bitfold.internal.records.split.ShapeSplitter;
import org.bitfold.internal.records.split.Table;
import org.bitfold.internal.records.write.Peers.Peer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a list of texts in the first of these ways that suits a sample: printed numbers, another
 * column's values with something around them, few distinct values, text with numbers in it, or
 * text.
 */
// All attempts take the same arguments, and most scopes are only opened and closed.
@SuppressWarnings({"UnusedVariable", "try"})
final class TextWriter {
  // Flags for the steps that may still be tried on a list. A step clears its own flag for the lists
  // that it produces, so the recursion ends.
  static final int FORMS = 1;
  static final int SPLICES = 2;
  static final int DICTIONARIES = 4;
  static final int AFFIXES = 8;
  static final int SHAPES = 16;
  static final int FORMS_OF_EXCEPTIONS = 32;
  static final int PADDING = 64;
  static final int ANYTHING =
      PADDING | FORMS | SPLICES | DICTIONARIES | AFFIXES | SHAPES | FORMS_OF_EXCEPTIONS;

  /** A shorter list goes to the pool as it is. */
  private static final int MIN_PLANNED = 4;

  /** A shorter list is not split into shapes and numbers. */
  private static final int MIN_FOR_SHAPES = 12;

  private static final int MIN_FOR_SHAPES_IN_HASTE = 64;

  /** A dictionary pays if at most this share of the texts are distinct. */
  static final double MAX_DISTINCT = 0.9;

  /** More doubles than this are predicted better by their values than by their order. */
  private static final int MAX_FEW_DOUBLES = 128;

  /** Writes a list in one way and returns true, or else writes nothing. */
  private interface Attempt {
    boolean write(Longs texts, TextSample sample, int allowed) throws IOException;
  }

  private final Attempt[] attempts = {
    this::writePaddedNumerals,
    this::writeNumerals,
    this::writeWrappedNumerals,
    this::writePicturesOrHex,
    this::writeSpliced,
    this::writePadded,
    this::writeWrapped,
    this::writeDictionary,
    this::writeBase64,
    this::writeShapes
  };

  private final byte[] bytes;
  private final Arena arena;
  private final FrameOutput out;
  private final Pool pool;
  private final Census census;
  private final Peers peers;
  private final NumberWriter numbers;
  private final ShapeSplitter shapes;
  private final Report report;
  private final DoubleWriter doubles;
  private final JoinWriter joins;
  private final Sketcher sketcher;

  /** Takes the array that all texts are spans of. */
  TextWriter(
      byte[] bytes,
      Arena arena,
      FrameOutput out,
      Pool pool,
      Census census,
      Peers peers,
      NumberWriter numbers,
      ShapeSplitter shapes,
      Report report) {
    this.bytes = bytes;
    this.arena = arena;
    this.out = out;
    this.pool = pool;
    this.census = census;
    this.peers = peers;
    this.numbers = numbers;
    this.shapes = shapes;
    this.report = report;
    doubles = new DoubleWriter(arena, out, census, numbers, report);
    sketcher = new Sketcher(bytes);
    joins = new JoinWriter(bytes, arena, out, pool, numbers, this, sketcher, report);
  }

  JoinWriter joins() {
    return joins;
  }

  /** May change the list. What it leaves in the arena may serve later lists as peers. */
  void write(Longs texts, int allowed) throws IOException {
    if (ConstantFolder.isConstant(bytes, texts)) {
      begin(Tag.SAME_TEXT, texts);
      out.writeVarint(Span.length(texts.get(0)));
      pool.add(bytes, texts.get(0));
      sketcher.addText(texts.get(0));
    } else if (texts.count() < MIN_PLANNED) {
      writePlain(texts);
    } else {
      int number = out.nextNumber();
      int tagPosition = out.position();
      TextSample sample =
          new TextSample(bytes, texts, arena, census, out.dialect(), numbers.isHasty());
      writeInFirstWay(texts, sample, allowed);
      if (!sample.cut && !sample.repetitive && (allowed & SPLICES) != 0) {
        peers.addTexts(new Peer(texts, number, tagPosition, 0, texts.first(0)));
      }
    }
  }

  /** Writes a column that its front end knows to hold numbers as bytes. */
  void writeBinary(Longs texts, Role.Kind kind, Lengths.@Nullable Measure measure)
      throws IOException {
    BinaryForm form =
        kind == Role.Kind.BINARY
            ? BinaryForm.guess(bytes, TextSample.rowsOf(texts))
            : BinaryForm.VARINT;
    for (BinaryForm tried : List.of(form, form.lenient())) {
      try (Scope scope = arena.scope()) {
        Longs values = beginNumbers(texts, tried, DICTIONARIES);
        if (values != null && measure != null) {
          report.numbers(numbers.writeSizes(values, measure));
          return;
        } else if (values != null) {
          writeValues(values, tried);
          scope.keep();
          return;
        }
      }
    }
    write(texts, DICTIONARIES);
  }

  /** An attempt that fails leaves nothing in the arena. */
  private void writeInFirstWay(Longs texts, TextSample sample, int allowed) throws IOException {
    for (Attempt attempt : attempts) {
      try (Scope scope = arena.scope()) {
        if (attempt.write(texts, sample, allowed)) {
          scope.keep();
          return;
        }
      }
    }
    writePlain(texts);
  }

  /** Writes a list that is not the column's own values, and frees what that took. */
  private void writeAside(Longs texts, int allowed) throws IOException {
    try (Scope aside = arena.scope()) {
      report.enter();
      sketcher.enter();
      write(texts, allowed);
      sketcher.leave();
      report.leave();
    }
  }

  private boolean writeNumerals(Longs texts, TextSample sample, int allowed) throws IOException {
    NumberForm form = (allowed & FORMS) == 0 ? null : sample.numerals();
    // Doubles are slow to parse and to print, so each is done once if they are few.
    boolean fewDoubles = form != null && form.givesDoubles() && sample.repetitive;
    return (fewDoubles && writeDictionary(texts, MAX_FEW_DOUBLES, allowed))
        || writeNumbers(texts, form, allowed);
  }

  private boolean writeWrappedNumerals(Longs texts, TextSample sample, int allowed)
      throws IOException {
    return (allowed & AFFIXES) != 0 && trim(texts, sample.affixesOfNumerals(), sample, allowed);
  }

  private boolean writePaddedNumerals(Longs texts, TextSample sample, int allowed)
      throws IOException {
    return (allowed & PADDING) != 0 && trim(texts, sample.paddingOfNumerals(), sample, allowed);
  }

  private boolean writePicturesOrHex(Longs texts, TextSample sample, int allowed)
      throws IOException {
    return (allowed & FORMS) != 0 && writeNumbers(texts, sample.picturesOrHex(), allowed);
  }

  private boolean writePadded(Longs texts, TextSample sample, int allowed) throws IOException {
    return (allowed & PADDING) != 0
        && !sample.repetitive
        && trim(texts, sample.padding(), sample, allowed);
  }

  private boolean writeBase64(Longs texts, TextSample sample, int allowed) throws IOException {
    return (allowed & FORMS) != 0 && writeNumbers(texts, sample.base64(), allowed);
  }

  private boolean writeWrapped(Longs texts, TextSample sample, int allowed) throws IOException {
    return (allowed & AFFIXES) != 0
        && !sample.repetitive
        && trim(texts, sample.affixes(), sample, allowed);
  }

  private boolean writeNumbers(Longs texts, @Nullable NumberForm form, int allowed)
      throws IOException {
    if (form == null) {
      return false;
    }
    Longs values = beginNumbers(texts, form, allowed);
    if (values != null) {
      writeValues(values, form);
    }
    return values != null;
  }

  /**
   * Writes all that comes before the numbers, and returns those. Returns null, and writes nothing,
   * if the form does not fit.
   */
  private @Nullable Longs beginNumbers(Longs texts, NumberForm form, int allowed)
      throws IOException {
    Longs values = arena.take(texts.count());
    form.parse(bytes, texts, values);
    try (Scope patch = arena.scope()) {
      Exceptions exceptions = writeExceptions(texts, values, allowed);
      if (exceptions == null) {
        return null;
      }
      form.begin(bytes, texts, out, pool);
      exceptions.restore(texts);
    }
    report.form(form);
    form.sketch(sketcher);
    return values;
  }

  private void writeValues(Longs values, NumberForm form) throws IOException {
    if (form.givesDoubles()) {
      doubles.write(values);
    } else {
      report.numbers(numbers.writeColumn(values));
    }
  }

  /**
   * Takes the misfits out of both lists. Returns null, and writes nothing, if they are too many.
   */
  private @Nullable Exceptions writeExceptions(Longs texts, Longs values, int allowed)
      throws IOException {
    Exceptions exceptions = Exceptions.take(texts, values, arena);
    if (exceptions != null && exceptions.texts().count() > 0) {
      out.begin(Tag.PATCH, texts);
      out.writeCount(exceptions.texts().count());
      report.exceptions(exceptions.texts().count());
      sketcher.addTexts(exceptions.texts());
      numbers.write(exceptions.runs());
      boolean forms = (allowed & FORMS_OF_EXCEPTIONS) != 0;
      writeAside(exceptions.texts(), forms ? DICTIONARIES | FORMS : DICTIONARIES);
    }
    return exceptions;
  }

  private boolean trim(Longs texts, @Nullable Trim trim, TextSample sample, int allowed)
      throws IOException {
    if (trim == null) {
      return false;
    }
    try (Scope stripped = arena.scope()) {
      Longs inner = trim.stripAll(bytes, texts, arena.take(texts.count()));
      if (writeExceptions(texts, inner, allowed) == null) {
        return false;
      }
      trim.begin(bytes, texts, out, pool);
      report.step(trim.description());
      trim.sketch(sketcher);
      inner.copyTo(texts);
      sample.cut = true;
    }
    write(texts, allowed & ~(trim instanceof Padding ? PADDING : AFFIXES));
    return true;
  }

  private boolean writeSpliced(Longs texts, TextSample sample, int allowed) throws IOException {
    Peer peer =
        (allowed & SPLICES) == 0 || sample.repetitive
            ? null
            : Splices.bestInside(bytes, texts, peers.texts(texts.count()));
    if (peer == null) {
      return false;
    }
    out.begin(Tag.SPLICE, texts);
    report.splice(peer.number());
    peers.refer(peer);
    sketcher.addTexts(texts);
    try (Scope pieces = arena.scope()) {
      Longs manners = arena.take(texts.count());
      Longs endings = arena.take(texts.count());
      Splices.cut(bytes, texts, peer.values(), manners, endings);
      sample.cut = true;
      numbers.write(manners);
      writeAside(endings, allowed & ~SPLICES);
    }
    writeAside(texts, allowed & ~SPLICES);
    return true;
  }

  private boolean writeDictionary(Longs texts, TextSample sample, int allowed) throws IOException {
    return writeDictionary(texts, texts.count(), allowed);
  }

  private boolean writeDictionary(Longs texts, int maxEntries, int allowed) throws IOException {
    if ((allowed & DICTIONARIES) == 0) {
      return false;
    }
    Longs indices = arena.take(texts.count());
    Longs room = arena.take(texts.count());
    int distinct = census.number(bytes, texts, indices, room, arena.take(texts.count()));
    if (distinct > Math.min(maxEntries, MAX_DISTINCT * texts.count())) {
      // Frees all three lists for the next way of writing the texts.
      arena.trim(indices, 0);
      return false;
    }
    Longs entries = arena.trim(room, distinct);
    NumericOrder.sort(bytes, entries, indices);
    out.begin(Tag.DICTIONARY, texts);
    out.writeCount(distinct);
    report.dictionary(distinct);
    sketcher.addTexts(entries);
    // A search of columns mostly ends at the entries, so they come first there.
    boolean entriesFirst = out.dialect() == Dialect.COLUMNS;
    if (!entriesFirst) {
      report.numbers(numbers.writeColumn(indices));
    }
    writeAside(entries, allowed & ~(DICTIONARIES | SPLICES));
    if (entriesFirst) {
      report.numbers(numbers.writeColumn(indices));
    }
    return true;
  }

  /** Splits the texts into their numbers and what is around those, if they have few shapes. */
  private boolean writeShapes(Longs texts, TextSample sample, int allowed) throws IOException {
    if ((allowed & SHAPES) == 0
        || texts.count() < (numbers.isHasty() ? MIN_FOR_SHAPES_IN_HASTE : MIN_FOR_SHAPES)) {
      return false;
    }
    try (Scope split = arena.scope()) {
      Table table = shapes.split(bytes, texts, sample.texts);
      if (table == null) {
        return false;
      }
      begin(Tag.JOIN, texts);
      sketcher.addTexts(texts);
      report.enter();
      sketcher.enter();
      joins.write(table, FORMS | DICTIONARIES | FORMS_OF_EXCEPTIONS);
      sketcher.leave();
      report.leave();
      return true;
    }
  }

  private void writePlain(Longs texts) throws IOException {
    sketcher.addTexts(texts);
    if (pool.addTerminated(bytes, texts)) {
      begin(Tag.TERMINATED, texts);
      out.writeByte(Pool.TERMINATOR);
      return;
    }
    begin(Tag.SIZED, texts);
    try (Scope sizes = arena.scope()) {
      numbers.write(pool.addSized(bytes, texts, arena.take(texts.count())));
    }
  }

  private void begin(Tag tag, Longs texts) {
    out.begin(tag, texts);
    report.text(tag);
  }
}
