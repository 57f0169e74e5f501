package org.bitfold.cli.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import org.apache.commons.io.output.WriterOutputStream;
import org.bitfold.analysis.TextReport;

/** Text for people. Whatever a file's name or content holds, it stays text here. */
public final class Terminal {
  private static final String ERASE_BELOW = "\033[J";
  private static final String STOP_WRAPPING = "\033[?7l";
  private static final String START_WRAPPING = "\033[?7h";

  /** What draws the status line that now stands on standard error, if any. */
  private static String status = "";

  private Terminal() {}

  /** Writes text that is already safe to standard output. */
  public static synchronized void print(String text) throws IOException {
    showStatus("");
    Descriptor.OUTPUT.stream().write(text.getBytes(UTF_8));
  }

  /** Spells out all control characters of a file's content but tabs and line ends. */
  public static String asText(String lines) {
    String content = lines.replace("\r\n", "\n");
    StringBuilder safe = new StringBuilder();
    int start = 0;
    for (int at = 0; at < content.length(); at++) {
      if (content.charAt(at) == '\t' || content.charAt(at) == '\n') {
        safe.append(TextReport.escape(content.substring(start, at))).append(content.charAt(at));
        start = at + 1;
      }
    }
    return safe.append(TextReport.escape(content.substring(start))).toString();
  }

  /** Returns a stream to standard output, which shows a file's content {@link #asText}. */
  public static OutputStream textStream() throws IOException {
    Writer spelling =
        new Writer() {
          @Override
          public void write(char[] chars, int offset, int length) throws IOException {
            print(asText(new String(chars, offset, length)));
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    return WriterOutputStream.builder().setWriter(spelling).setCharset(UTF_8).get();
  }

  public static void warn(String message) {
    note("bitfold: " + message);
  }

  /** Writes one line to standard error, above any status line. */
  public static synchronized void note(String line) {
    replaceStatus(TextReport.escape(line) + "\n" + status);
  }

  /** Replaces the status line, or removes it. It never wraps, even if the window shrinks. */
  static synchronized void showStatus(String line) {
    String drawing = line.isEmpty() ? "" : STOP_WRAPPING + line + START_WRAPPING + "\r";
    replaceStatus(drawing);
    status = drawing;
  }

  private static void replaceStatus(String text) {
    System.err.writeBytes(((status.isEmpty() ? "" : ERASE_BELOW) + text).getBytes(UTF_8));
    System.err.flush();
  }
}
