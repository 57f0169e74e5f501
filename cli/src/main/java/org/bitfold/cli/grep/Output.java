package org.bitfold.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.bitfold.analysis.TextReport;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.print.Descriptor;
import org.bitfold.cli.print.Terminal;
import org.bitfold.codec.Sink;

/** Standard output, buffered. On a terminal, what comes from a file or its name stays text. */
public final class Output {
  private static final int BUFFER_SIZE = 1 << 16;

  /** The colours that GNU grep has by default. */
  enum Colour {
    MATCH("01;31"),
    NAME("35"),
    NUMBER("32"),
    SEPARATOR("36");

    private final String start;

    Colour(String code) {
      start = "\033[" + code + "m\033[K";
    }
  }

  private static final String END_OF_COLOUR = "\033[m\033[K";

  private final OutputStream stream = Descriptor.OUTPUT.stream();
  private final boolean isTerminal = Descriptor.OUTPUT.isTerminal();
  private final Sink buffer = Sink.growing();
  final boolean hasColours;
  private final boolean flushesEachLine;

  public Output(boolean hasColours, boolean flushesEachLine) {
    this.hasColours = hasColours;
    this.flushesEachLine = flushesEachLine || isTerminal;
  }

  void write(byte[] bytes, int from, int to) throws IOException {
    if (isTerminal) {
      writeOwn(Terminal.asText(new String(bytes, from, to - from, UTF_8)));
    } else if (to - from > BUFFER_SIZE) {
      flush();
      stream.write(bytes, from, to - from);
    } else {
      buffer.write(bytes, from, to - from);
    }
  }

  /** Writes the rest of a line, and ends it. A terminal needs no carriage return for that. */
  void endLine(byte[] line, int from) throws IOException {
    boolean dropsReturn = isTerminal && from < line.length && line[line.length - 1] == '\r';
    write(line, from, line.length - (dropsReturn ? 1 : 0));
    endLine();
  }

  void write(Colour colour, byte[] bytes, int from, int to) throws IOException {
    if (hasColours) {
      writeOwn(colour.start);
    }
    write(bytes, from, to);
    if (hasColours) {
      writeOwn(END_OF_COLOUR);
    }
  }

  void write(Colour colour, String text) throws IOException {
    writeOwn(hasColours ? colour.start + text + END_OF_COLOUR : text);
  }

  byte[] nameOf(Input input) {
    if (input.isStandard()) {
      return "(standard input)".getBytes(UTF_8);
    }
    return isTerminal ? TextReport.escape(input.name()).getBytes(UTF_8) : TypedBytes.ofName(input);
  }

  void writeOwn(String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    buffer.write(bytes, 0, bytes.length);
  }

  void endLine() throws IOException {
    buffer.writeByte('\n');
    if (flushesEachLine || buffer.size() >= BUFFER_SIZE) {
      flush();
    }
  }

  void flush() throws IOException {
    int size = buffer.size();
    buffer.clear();
    stream.write(buffer.written().array(), 0, size);
  }
}
