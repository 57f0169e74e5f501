package org.bitfold.internal.recognise;

import static org.bitfold.internal.recognise.Fields.text;

import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;
import org.jspecify.annotations.Nullable;

/**
 * Reads one chunk's header in a WAV file, and names the reader of the next. No chunk is held, so
 * they may have any size.
 *
 * @param layout what the format chunk said, if it has been seen
 * @param longSize the size of the samples from an RF64 file's ds64 chunk, or 0
 * @param afterOddChunk whether a byte of padding should come first
 */
record WavChunk(boolean bigEndian, @Nullable Content layout, long longSize, boolean afterOddChunk)
    implements HeaderReader {
  private static final int PCM = 1;
  private static final int FLOATING_POINT = 3;
  private static final int EXTENSIBLE = 0xFFFE;

  /** The size of a format chunk that has the subformat of {@link #EXTENSIBLE}. */
  private static final int EXTENSIBLE_SIZE = 40;

  private static final long UNKNOWN_SIZE = 0xFFFFFFFFL;
  private static final List<String> USUAL_NAMES =
      List.of("fmt ", "data", "LIST", "JUNK", "fact", "bext");

  /** Reads the start of a file. */
  static Finding readStart(Source in) throws CorruptDataException {
    String kind = text(in, 4);
    if (!List.of("RIFF", "RIFX", "RF64", "BW64").contains(kind) || !text(in, 8).endsWith("WAVE")) {
      return Finding.UNKNOWN;
    }
    return Finding.none("a WAV file has no samples so far")
        .then(in.streamOffset(), new WavChunk(kind.equals("RIFX"), null, 0, false));
  }

  @Override
  public Finding read(Source in) throws CorruptDataException {
    if (afterOddChunk && isPadded(text(in.atStreamOffset(0), 5))) {
      in.skip(1);
    }
    String name = text(in, 4);
    if (!isName(name)) {
      return Finding.none("a WAV file has a chunk with no name");
    }
    long size = number(in, 4);
    long start = in.streamOffset();
    return switch (name) {
      case "fmt " -> readFormat(in, start, size);
      case "ds64" -> {
        in.skip(8); // The size of the whole file.
        yield next(start, size, layout, number(in, 8));
      }
      case "data" -> samples(start, size);
      default -> next(start, size, layout, longSize);
    };
  }

  private Finding readFormat(Source in, long start, long size) throws CorruptDataException {
    long format = number(in, 2);
    int channels = (int) number(in, 2);
    in.skip(8); // Frames a second, and bytes a second.
    int frameBytes = (int) number(in, 2);
    if (format == EXTENSIBLE && size >= EXTENSIBLE_SIZE) {
      in.skip(10); // Bits a sample, the size of the extension, valid bits, the channel mask.
      // Big-endian writers disagree on whether this is a field of two bytes or of four.
      long subformat = number(in, 4);
      format = (subformat | (subformat >>> Short.SIZE)) & 0xFFFF;
    }
    if (format == FLOATING_POINT
        && channels > 0
        && (frameBytes == Float.BYTES * channels || frameBytes == Double.BYTES * channels)) {
      Content.Field sample = new Content.Field(frameBytes / channels, bigEndian);
      return next(start, size, new Content.Numbers(List.of(sample), channels, 0), longSize);
    }
    if (format != PCM) {
      return Finding.none("a WAV file holds coded sound, not samples");
    }
    if (channels < 1
        || channels > Layout.MAX_CHANNELS
        || frameBytes % channels != 0
        || frameBytes < channels
        || frameBytes > Layout.MAX_SAMPLE_BYTES * channels) {
      return Finding.none("a WAV file needs 1 to 8 channels of 8 to 32 bits");
    }
    return next(
        start,
        size,
        new Layout(channels, frameBytes / channels, bigEndian, frameBytes > channels, 0, 0),
        longSize);
  }

  private Finding samples(long start, long size) {
    if (layout == null) {
      return Finding.none("a WAV file has its samples before their format");
    }
    long length = size == UNKNOWN_SIZE ? longSize : size;
    // A program that writes to a pipe cannot go back to fill the size in.
    long end = length <= 0 ? Region.ENDLESS : start + Fields.bounded(length);
    String source = layout instanceof Layout ? "WAV sound" : "floating-point WAV sound";
    return Finding.of(new Region(start, end, layout, source));
  }

  private Finding next(long start, long size, @Nullable Content known, long knownSize) {
    return Finding.next(start + size, new WavChunk(bigEndian, known, knownSize, size % 2 == 1));
  }

  /** Some writers leave the padding out, so the next name may start at either byte. */
  private static boolean isPadded(String five) {
    return !USUAL_NAMES.contains(five.substring(0, 4)) && isName(five.substring(1));
  }

  private static boolean isName(String name) {
    return name.chars().allMatch(c -> c >= ' ' && c <= '~');
  }

  private long number(Source in, int bytes) throws CorruptDataException {
    return bigEndian ? Fields.big(in, bytes) : Fields.little(in, bytes);
  }
}
