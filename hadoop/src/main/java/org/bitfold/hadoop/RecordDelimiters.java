package org.bitfold.hadoop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * The delimiters that a job's line reader may be using. A codec is not told which one it is, so
 * these are all that the configuration names. One too many does no harm.
 */
final class RecordDelimiters {
  static final String HADOOP_KEY = "textinputformat.record.delimiter";

  private final List<byte[]> delimiters = new ArrayList<>();

  RecordDelimiters(@Nullable Configuration conf) {
    if (conf != null) {
      String delimiter = conf.get(HADOOP_KEY);
      if (delimiter != null) {
        delimiters.add(delimiter.getBytes(UTF_8));
      }
      addSparkLineSeparators(conf);
    }
  }

  /** Spark copies a reader's options into the configuration, and ignores the case of their keys. */
  private void addSparkLineSeparators(Configuration conf) {
    List<String> separators = new ArrayList<>();
    List<Charset> charsets = new ArrayList<>(List.of(UTF_8));
    for (Map.Entry<String, String> option : conf) {
      switch (option.getKey().toLowerCase(Locale.ROOT)) {
        case "linesep" -> separators.add(option.getValue());
        case "encoding", "charset" -> charsets.add(charset(option.getValue()));
        default -> {}
      }
    }
    for (String separator : separators) {
      for (Charset charset : charsets) {
        delimiters.add(separator.getBytes(charset));
      }
    }
  }

  private static Charset charset(String name) {
    try {
      Charset charset = Charset.forName(name);
      return charset.canEncode() ? charset : UTF_8;
    } catch (IllegalArgumentException unknown) {
      // Outside Spark, a key with so plain a name may mean anything.
      return UTF_8;
    }
  }

  /**
   * Returns whether a delimiter may start before {@code cut} and go on after it. The bytes from
   * {@code limit} onward are not known yet, and so may be anything.
   */
  boolean mayLieAcross(byte[] bytes, int cut, int limit) {
    // The default reader needs the byte after a carriage return to know where the line ends.
    if (bytes[cut - 1] == '\r') {
      return true;
    }
    for (byte[] delimiter : delimiters) {
      for (int start = Math.max(0, cut - delimiter.length + 1); start < cut; start++) {
        int known = Math.min(delimiter.length, limit - start);
        if (Arrays.equals(bytes, start, start + known, delimiter, 0, known)) {
          return true;
        }
      }
    }
    return false;
  }
}
