package org.bitfold.internal.message;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.bitfold.CorruptDataException;
import org.bitfold.NewerVersionException;
import org.bitfold.NotBitfoldException;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.format.Checksums;
import org.bitfold.internal.format.ForeignFormats;
import org.bitfold.internal.format.Magic;
import org.bitfold.internal.format.Marker;
import org.bitfold.internal.spec.Names;
import org.bitfold.internal.spi.MessageCodec;

/** A saved dictionary: a magic number, a version, the codec's body, and a checksum of those. */
public final class DictionaryFile {
  public static final int MIN_SIZE_LIMIT = 1 << 10;
  public static final int MAX_SIZE = 4 << 20;

  /** The bytes 37 A4 30 EC, which start a zstd dictionary. */
  private static final String ZSTD_MAGIC = "7\u00a40\u00ec";

  private static final int VERSION = 1;
  private static final int HEAD_SIZE = Integer.BYTES + 1;
  public static final int OVERHEAD = HEAD_SIZE + Integer.BYTES;

  private DictionaryFile() {}

  public static byte[] wrap(Source body) throws IOException {
    Sink file = Sink.growing();
    file.writeInt(Marker.OF_DICTIONARY);
    file.writeByte(VERSION);
    file.write(body);
    file.writeInt(Checksums.of(file.written()));
    return file.toByteArray();
  }

  /** Checks a file, and returns the codec that it makes, under the name given. */
  public static Codec read(byte[] file, String name) throws IOException {
    if (file.length < Integer.BYTES || Words.getInt(file, 0) != Marker.OF_DICTIONARY) {
      throw new NotBitfoldException("not a Bitfold dictionary" + whatElse(Source.of(file)));
    }
    int end = file.length - Integer.BYTES;
    if (file.length < OVERHEAD
        || Words.getInt(file, end) != Checksums.of(Source.of(file, 0, end))) {
      throw new CorruptDataException(
          "the dictionary is damaged or cut short: its checksum does not match");
    }
    int version = file[Integer.BYTES] & 0xFF;
    if (version != VERSION) {
      throw new NewerVersionException("dictionary version " + version);
    }
    try {
      if (file.length > MAX_SIZE) {
        throw new CorruptDataException("it has more than " + MAX_SIZE + " bytes");
      }
      return MessageCodec.installed()
          .withDictionary(name, Source.of(file, HEAD_SIZE, end - HEAD_SIZE));
    } catch (CorruptDataException e) {
      throw new CorruptDataException("the dictionary is invalid: " + e.getMessage());
    }
  }

  public static String id(byte[] file) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(file);
      return HexFormat.of().formatHex(hash).substring(0, Names.DICTIONARY_ID_LENGTH);
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new AssertionError(everyJavaHasIt);
    }
  }

  private static String whatElse(Source file) {
    if (!file.hasRemaining()) {
      return ": it is empty";
    } else if (Marker.starts(file)) {
      return " but a .bfz file";
    } else if (Magic.has(file, 0, ZSTD_MAGIC)) {
      return " but one of zstd's; train a new one from its samples";
    }
    String other = ForeignFormats.nameOf(file);
    return other != null ? " but " + other : ": it does not start with bff0d1c7";
  }
}
