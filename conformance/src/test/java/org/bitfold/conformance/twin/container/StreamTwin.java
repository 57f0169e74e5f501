package org.bitfold.conformance.twin.container;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.bitfold.conformance.twin.Crc;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.InvalidDataException;
import org.bitfold.conformance.twin.PayloadTwins;

/** One stream, {@code H (B | I)* T}, and all that its records must agree on. */
final class StreamTwin {
  private record Block(int position, int offset, int length, long checksum, String chain) {}

  private final ByteArrayOutputStream content = new ByteArrayOutputStream();
  private final List<Block> blocks = new ArrayList<>();
  private final long tag;
  private long link;
  private int blocksIndexed;
  private int lastIndex;

  private StreamTwin(RecordTwin first) {
    rejectIf(first.type() != 'H', "a stream does not start with H");
    rejectIf(first.head().u8() != 1, "a newer version wrote the file");
    tag = first.head().u32();
    first.head().expectEnd("the stream head");
  }

  /** Takes records up to and including the next trailer. */
  static byte[] decode(Iterator<RecordTwin> records) {
    RecordTwin first = records.next();
    StreamTwin stream = new StreamTwin(first);
    while (records.hasNext()) {
      RecordTwin next = records.next();
      int position = next.start() - first.start();
      switch (next.type()) {
        case 'B' -> stream.block(position, next.head(), next.payload());
        case 'I' -> stream.index(position, next.head());
        case 'T' -> {
          stream.trailer(position, next.head());
          return stream.content.toByteArray();
        }
        default ->
            rejectIf(next.type() < 'a' || next.type() > 'z', "a record's type is unexpected");
      }
    }
    throw new InvalidDataException("a stream has no trailer");
  }

  private void block(int position, Cursor head, Cursor payload) {
    int offset = content.size();
    rejectIf(head.varint() != offset, "a block's offset is wrong");
    if (offset > 0) {
      rejectIf(head.u32() != tag, "a block's tag is wrong");
      rejectIf(head.u32() != link, "a block's link is wrong");
    }
    int length = head.varint(1, 1 << 26, "a block's length");
    long contentChecksum = head.u32();
    rejectIf(offset == 0 && contentChecksum != tag, "the first content checksum is not the tag");
    long payloadChecksum = head.u32();

    // Stage i turned lengths[i] bytes into lengths[i + 1].
    List<String> names = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>(List.of(length));
    while (!head.atEnd()) {
      String name = head.text();
      rejectIf(!name.matches("[a-z][a-z0-9.-]{0,63}"), "a codec's name is malformed");
      names.add(name);
      lengths.add(head.varint(0, 4 * length + 4096, "a stage's length"));
    }
    rejectIf(names.isEmpty() || names.size() > 8, "the number of stages is out of range");

    byte[] data = payload.bytes(lengths.get(names.size()));
    payload.expectEnd("a block");
    rejectIf(data.length > length, "a payload is longer than its block");
    rejectIf(Crc.of(data) != payloadChecksum, "a payload checksum does not match");
    for (int i = names.size() - 1; i >= 0; i--) {
      data = PayloadTwins.decode(names.get(i), data, lengths.get(i));
    }
    rejectIf(Crc.of(data) != contentChecksum, "a content checksum does not match");

    content.writeBytes(data);
    blocks.add(new Block(position, offset, length, contentChecksum, String.join("+", names)));
    link = nextLink(link, contentChecksum);
  }

  private static long nextLink(long link, long contentChecksum) {
    ByteBuffer both = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
    return Crc.of(both.putInt((int) link).putInt((int) contentChecksum).array());
  }

  private void index(int position, Cursor head) {
    List<Block> listed = blocks.subList(blocksIndexed, blocks.size());
    rejectIf(listed.isEmpty(), "an index segment has no first block");
    rejectIf(head.u32() != tag, "an index segment's tag is wrong");
    rejectIf(head.varint() != lastIndex, "the previous segment's position is wrong");
    rejectIf(head.varint() != listed.get(0).offset(), "an index segment's offset is wrong");
    List<String> chains = new ArrayList<>();
    int positionBefore = 0;
    for (Block block : listed) {
      rejectIf(head.varint() != block.position() - positionBefore, "an entry's distance is wrong");
      rejectIf(head.varint() != block.length(), "an entry's length is wrong");
      rejectIf(head.u32() != block.checksum(), "an entry's checksum is wrong");
      rejectIf(!chain(head, chains).equals(block.chain()), "an entry's chain is wrong");
      positionBefore = block.position();
    }
    head.expectEnd("an index segment");
    blocksIndexed = blocks.size();
    lastIndex = position;
  }

  private static String chain(Cursor head, List<String> chains) {
    int number = head.varint(0, chains.size(), "a chain's number");
    if (number > 0) {
      return chains.get(number - 1);
    }
    String chain = head.text();
    chains.add(chain);
    return chain;
  }

  private void trailer(int position, Cursor head) {
    rejectIf(head.varint() != content.size(), "the original length is wrong");
    rejectIf(head.varint() != position, "the trailer's position is wrong");
    if (blocks.size() >= 2) {
      rejectIf(head.u32() != tag, "the trailer's tag is wrong");
      rejectIf(head.u32() != link, "the trailer's link is wrong");
      rejectIf(head.varint() != lastIndex, "the last segment's position is wrong");
    }
    head.expectEnd("the trailer");
    rejectIf(blocks.isEmpty() && tag != 0, "a stream without blocks has a tag");
    rejectIf(blocks.size() < 2 && lastIndex != 0, "a stream of one block has an index");
    rejectIf(lastIndex != 0 && blocksIndexed < blocks.size(), "the index leaves out blocks");
  }
}
