package org.bitfold.conformance.twin.message;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.bitfold.conformance.twin.Crc;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.InvalidDataException;
import org.bitfold.conformance.twin.entropy.PrefixTwin.Code;
import org.bitfold.conformance.twin.message.MessagePartTwin.Known;

/** Reads a dictionary's file, and then messages with it. */
public final class MessageTwin {
  private final Known known;
  private final long key;

  public MessageTwin(byte[] dictionary) throws NoSuchAlgorithmException {
    rejectIf(leftOfCheck(dictionary) != 0, "the dictionary's checksum differs");
    Cursor in = new Cursor(Arrays.copyOf(dictionary, dictionary.length - 4));
    rejectIf(in.u32() != 0xC7D1F0BFL || in.u8() != 1, "not a dictionary of version 1");
    byte[] strings = in.bytes(in.varint(0, 1 << 22, "the size of the strings"));
    List<Map<Code, Integer>> codes = new ArrayList<>();
    for (int count = in.varint(1, 32, "the number of codes"); count > 0; count--) {
      codes.add(MessagePartTwin.readCode(in));
      rejectIf(!codes.get(codes.size() - 1).containsValue(320), "a code has no escape");
    }
    List<Map<Code, Integer>> byContext = new ArrayList<>();
    for (int number = 0; byContext.size() < 1024; byContext.add(codes.get(number))) {
      number = in.bit() == 0 ? number : in.bits(5);
      rejectIf(number >= codes.size(), "a context names no code");
    }
    in.skipPadding();
    in.expectEnd("a dictionary");
    known = new Known(strings, byContext::get);
    byte[] id = MessageDigest.getInstance("SHA-256").digest(dictionary);
    key = new Cursor(new byte[] {(byte) (id[0] ^ id[1] ^ id[2]), id[2], id[1], id[0]}).u32();
  }

  /** Returns null for an invalid message. Padding is not checked, as the format allows. */
  public byte[] decodeOrNull(byte[] message) {
    try {
      return decode(message);
    } catch (InvalidDataException e) {
      return null;
    }
  }

  private byte[] decode(byte[] message) {
    rejectIf(message.length < 5, "a message is too short");
    Cursor in = Cursor.lenient(Arrays.copyOf(message, message.length - 4));
    long head = in.varint();
    boolean withDictionary = head % 2 == 1;
    rejectIf(leftOfCheck(message) != (withDictionary ? key : 0), "the check differs");
    if (head / 2 % 2 == 0) {
      rejectIf(head / 4 != 0, "a newer kind");
      return in.bytes(message.length - 4 - in.position());
    }
    rejectIf(head / 4 > 1 << 30, "a message is too long");
    byte[] restored =
        MessagePartTwin.decode(in, (int) (head / 4), withDictionary ? known : Known.NOTHING);
    in.expectEnd("a message");
    return restored;
  }

  private static long leftOfCheck(byte[] bytes) {
    int end = bytes.length - 4;
    return new Cursor(Arrays.copyOfRange(bytes, end, bytes.length)).u32()
        ^ Crc.of(Arrays.copyOf(bytes, end));
  }
}
