package org.bitfold.conformance.twin.records;

import java.util.HashSet;
import java.util.Random;
import org.bitfold.conformance.made.Pen;
import org.bitfold.conformance.twin.Content;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.InvalidDataException;
import org.bitfold.conformance.twin.Payload;
import org.bitfold.conformance.twin.PayloadTwins;

/** Whole {@code records} payloads that no encoder writes. */
final class RecordsPayloads {
  private static final int AMPLE = 1 << 26;
  private static final int COVER = 300;

  /** The fields that follow a frame's length, with that length and the room that they take. */
  record Frame(Pen fields, int l, long cells, long textBytes) {
    /** Measures with the twin, and throws if it refuses. */
    static Frame measure(Pen fields) {
      RecordsRoom room = new RecordsRoom(AMPLE, AMPLE, AMPLE);
      int l =
          new RecordsFrame(new Cursor(fields.toByteArray()), 1, room, new HashSet<>())
              .records(AMPLE)
              .length;
      return new Frame(fields, l, room.cells(), room.textBytes());
    }

    Payload alone(long cellLimit, long textLimit) {
      return new Payload(writeTo(head(cellLimit, textLimit)).toByteArray(), l);
    }

    Pen writeTo(Pen out) {
      return out.u8(1).varint(l).bytes(fields.toByteArray());
    }
  }

  private RecordsPayloads() {}

  static Pen head(long cells, long textBytes) {
    return new Pen().u8(0).bits(cells, 32).bits(textBytes, 32);
  }

  static Pen roomiestHead(int m) {
    return head(RecordsTwin.mostCells(m), RecordsTwin.mostTextBytes(m));
  }

  /** A frame of valid lists, which may take more room than its length allows. */
  static Frame frame(Random random, int mostRecords) {
    while (true) {
      RecordsDraft draft = new RecordsDraft(random, false);
      int r = random.nextInt(1, mostRecords + 1);
      draft.out.varint(r);
      new RecordsRandomTexts(draft).join(r, random.nextInt(4));
      try {
        Frame frame = Frame.measure(draft.fields());
        if (frame.l() > 0) {
          return frame;
        }
      } catch (InvalidDataException refused) {
        // Such a frame has no length to state, so only covered() tries them.
      }
    }
  }

  /**
   * Careless lists under a patch that replaces every row. The frame's length is then known whatever
   * they give, so a decoder that overlooks a broken rule accepts the payload.
   */
  static Payload covered(Random random) {
    RecordsDraft draft = new RecordsDraft(random, true);
    int r = random.nextInt(1, 9);
    // One template, which is column 1 between two empty literals.
    draft.out.varint(r).varint(2).varint(1);
    constantTexts(draft, 0);
    draft.open(1, 2, false);
    // The steps' columns 1 and 0, in one bit each.
    draft.out.u8(0).varint(1).u8(0).u8(1).u8(0b01);
    zeros(draft);
    draft.open(68, r, false);
    draft.out.varint(r);
    zeros(draft);
    constantTexts(draft, COVER);
    new RecordsRandomTexts(draft).any(r, random.nextInt(4));
    Frame frame = new Frame(draft.fields(), r * COVER, 0, 0);
    return new Payload(frame.writeTo(roomiestHead(frame.l())).toByteArray(), frame.l());
  }

  /** Several frames of both kinds, which half the time give narrowed UTF-16. */
  static Payload mixed(Random random) {
    Pen frames = new Pen();
    int m = 0;
    for (int count = random.nextInt(1, 4); count > 0; count--) {
      Frame frame = frame(random, 5);
      byte[] plain = Content.NOISE.generate(random, random.nextInt(1, 9));
      RecordsDraft.lz77(frame.writeTo(frames).u8(0).varint(plain.length), plain);
      m += frame.l() + plain.length;
    }
    Pen room = new Pen().bits(RecordsTwin.mostCells(m), 32).bits(RecordsTwin.mostTextBytes(m), 32);
    byte[] rest = room.bytes(frames.toByteArray()).toByteArray();
    Payload wide = new Payload(new Pen().u8(0).bytes(rest).toByteArray(), m);
    if (random.nextBoolean()) {
      return wide;
    }
    int n = 2 * units(wide) + random.nextInt(2);
    Pen out = new Pen().u8(random.nextInt(1, 3)).varint(m).bytes(rest);
    return new Payload(out.bits(random.nextInt(), 8 * (n % 2)).toByteArray(), n);
  }

  private static int units(Payload payload) {
    byte[] narrowed;
    try {
      narrowed = PayloadTwins.decode("records", payload.bytes, payload.n);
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
