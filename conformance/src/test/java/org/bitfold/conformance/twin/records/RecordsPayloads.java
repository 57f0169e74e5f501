package org.bitfold.conformance.twin.records;

import java.util.HashSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.bitfold.conformance.made.Pen;
import org.bitfold.conformance.twin.Content;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.InvalidDataException;
import org.bitfold.conformance.twin.Payload;
import org.bitfold.conformance.twin.PayloadTwins;

/** Whole payloads that no encoder writes. */
final class RecordsPayloads {
  private static final int AMPLE = 1 << 26;
  private static final int COVER = 300;

  /** The fields that follow a frame's length, with that length and the room that they take. */
  record Frame(RecordsDialect dialect, Pen fields, int l, long cells, long textBytes) {
    /** A frame whose room is not known. */
    Frame(RecordsDialect dialect, Pen fields, int l) {
      this(dialect, fields, l, 0, 0);
    }

    /** Measures with the twin, and throws if it refuses. */
    static Frame measure(RecordsDialect dialect, Pen fields) {
      RecordsRoom room = new RecordsRoom(AMPLE, AMPLE, AMPLE);
      RecordsFrame frame = new RecordsFrame(dialect, 1, room, new HashSet<>());
      int l = frame.records(new Cursor(fields.toByteArray())).concatenated(AMPLE).length;
      return new Frame(dialect, fields, l, room.cells(), room.textBytes());
    }

    /** A payload of this frame, with all the room that it may ask for. */
    Payload alone() {
      return alone(RecordsTwin.mostCells(l), RecordsTwin.mostTextBytes(l));
    }

    Payload alone(long cellLimit, long textLimit) {
      return new Payload(writeTo(head(cellLimit, textLimit)).toByteArray(), l);
    }

    Pen writeTo(Pen out) {
      return writeFrame(dialect, out, 1, new Pen().varint(l).bytes(fields.toByteArray()));
    }
  }

  private RecordsPayloads() {}

  static Pen head(long cells, long textBytes) {
    return new Pen().u8(0).bits(cells, 32).bits(textBytes, 32);
  }

  static Pen roomiestHead(int m) {
    return head(RecordsTwin.mostCells(m), RecordsTwin.mostTextBytes(m));
  }

  /** The rest of a frame starts with its length. */
  static Pen writeFrame(RecordsDialect dialect, Pen out, int kind, Pen rest) {
    out.u8(kind);
    if (dialect == RecordsDialect.COLUMNS) {
      out.varint(rest.size());
    }
    return out.bytes(rest.toByteArray());
  }

  /** A frame of valid lists, which may take more room than its length allows. */
  static Frame frame(RecordsDialect dialect, Random random, int mostRecords) {
    while (true) {
      RecordsDraft draft = new RecordsDraft(dialect, random, false);
      int r = random.nextInt(1, mostRecords + 1);
      draft.out.varint(r);
      new RecordsRandomTexts(draft).join(r, random.nextInt(4), draft.parts::startColumn);
      try {
        Frame frame = Frame.measure(dialect, draft.fields());
        if (frame.l() > 0) {
          return frame;
        }
      } catch (InvalidDataException refused) {
        // Such a frame has no length to state, so only covered() tries them.
      }
    }
  }

  /** Careless lists in one or two covered columns. */
  static Payload covered(RecordsDialect dialect, Random random) {
    RecordsDraft draft = new RecordsDraft(dialect, random, true);
    int r = random.nextInt(1, 9);
    int k = random.nextInt(1, 3);
    return covered(draft, r, k, () -> new RecordsRandomTexts(draft).any(r, random.nextInt(4)));
  }

  /**
   * Puts k lists under patches that replace every row. The frame's length is then known whatever
   * they give, so a decoder that overlooks a broken rule accepts the payload.
   */
  static Payload covered(RecordsDraft draft, int r, int k, Runnable list) {
    startTable(draft, r, k);
    for (int column = 1; column <= k; column++) {
      draft.parts.startColumn();
      draft.open(68, r, false);
      draft.out.varint(r);
      zeros(draft);
      constantTexts(draft, COVER);
      list.run();
    }
    return new Frame(draft.dialect, draft.fields(), r * k * COVER).alone();
  }

  /** A frame whose records are the texts of one list. */
  static Frame column(RecordsDraft draft, int r, Runnable list) {
    startTable(draft, r, 1);
    draft.parts.startColumn();
    list.run();
    return Frame.measure(draft.dialect, draft.fields());
  }

  /** Writes r records up to their columns. The one template has k columns and empty literals. */
  static void startTable(RecordsDraft draft, int r, int k) {
    draft.out.varint(r).varint(k + 1).varint(k);
    constantTexts(draft, 0);
    draft.open(1, k + 1, false);
    draft.out.u8(0).varint(1).u8(0).u8(16);
    IntStream.rangeClosed(1, k + 1).forEach(step -> draft.out.bits(step % (k + 1), 16));
    zeros(draft);
  }

  /** Several frames of both kinds, which half the time give narrowed UTF-16. */
  static Payload mixed(RecordsDialect dialect, Random random) {
    Pen frames = new Pen();
    int m = 0;
    for (int count = random.nextInt(1, 4); count > 0; count--) {
      Frame frame = frame(dialect, random, 5);
      byte[] plain = Content.NOISE.generate(random, random.nextInt(1, 9));
      Pen content = RecordsDraft.lz77(new Pen().varint(plain.length), plain);
      writeFrame(dialect, frame.writeTo(frames), 0, content);
      m += frame.l() + plain.length;
    }
    Pen room = new Pen().bits(RecordsTwin.mostCells(m), 32).bits(RecordsTwin.mostTextBytes(m), 32);
    byte[] rest = room.bytes(frames.toByteArray()).toByteArray();
    Payload wide = new Payload(new Pen().u8(0).bytes(rest).toByteArray(), m);
    if (random.nextBoolean()) {
      return wide;
    }
    int n = 2 * units(dialect, wide) + random.nextInt(2);
    Pen out = new Pen().u8(random.nextInt(1, 3)).varint(m).bytes(rest);
    return new Payload(out.bits(random.nextInt(), 8 * (n % 2)).toByteArray(), n);
  }

  private static int units(RecordsDialect dialect, Payload payload) {
    byte[] narrowed;
    try {
      narrowed = PayloadTwins.decode(dialect.codec(), payload.bytes, payload.n);
    } catch (InvalidDataException refused) {
      return payload.n;
    }
    int units = 0;
    for (int at = 0; at < narrowed.length; units++) {
      int first = Byte.toUnsignedInt(narrowed[at]);
      at += first < 0x80 ? 1 : first < 0xE0 ? 2 : 3;
    }
    return units;
  }

  private static void zeros(RecordsDraft draft) {
    draft.open(0, 0, false);
    draft.signed(0);
  }

  private static void constantTexts(RecordsDraft draft, int length) {
    draft.open(64, 0, false);
    draft.out.varint(length);
    draft.fillPool(length);
  }
}
