package org.bitfold.predictive.numbers;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Show;
import org.bitfold.internal.recognise.Content.Field;

/** Shows the fields that were found, and the tree of steps for each, by reading a real payload. */
final class NumbersExplanation implements NumbersDecoder.Observer, ColumnReader.Observer {
  private static final int MAX_FIELDS = 16;

  private final List<List<String>> rows = new ArrayList<>();

  /** For each row of the current field, where its step starts in the payload. */
  private final List<Integer> starts = new ArrayList<>();

  private final int length;
  private final Sink payload = Sink.growing();
  private String fieldName = "";
  private int fields;

  private NumbersExplanation(Source bytes, Encoder encoder) throws IOException {
    length = bytes.remaining();
    encoder.encode(bytes, payload);
    new NumbersDecoder(this, this)
        .decode(payload.written(), Sink.into(new byte[length], 0, length));
  }

  static List<Section> of(Source bytes, Encoder encoder) throws IOException {
    NumbersExplanation explanation = new NumbersExplanation(bytes, encoder);
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section.Note(
            "Each field of a record becomes a column of numbers. A step turns a column into simpler"
                + " ones, shown below it, until they are constant or can be coded."));
    sections.add(explanation.steps());
    sections.add(explanation.result("Result"));
    if (explanation.fields == 0) {
      sections.addAll(madeUpExample());
    }
    return sections;
  }

  /** A text holds no array, so a learner who types one still gets to see the steps. */
  private static List<Section> madeUpExample() throws IOException {
    ByteBuffer array = ByteBuffer.allocate(1000 * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int value = 1020; array.hasRemaining(); value += 30) {
      array.putInt(value);
    }
    NumbersCodec codec = new NumbersCodec();
    NumbersExplanation explanation =
        new NumbersExplanation(
            Source.of(array.array()), codec.encoder(Options.of(codec, Map.of("stride", "4"), 1)));
    return List.of(
        new Section.Note(
            "Here is a made-up array instead: 1,000 integers of 32 bits, 1020, 1050, 1080 and so on."),
        explanation.steps(),
        explanation.result("Result for the made-up array"));
  }

  private Section result(String title) {
    return Show.facts(title, "bytes", length, "bytes coded", payload.size());
  }

  private Section steps() {
    if (fields == 0) {
      return new Section.Note(
          "No array of numbers was found here, so the bytes are only prefix-coded."
              + " Give the size of a record, as in numbers:stride=4, to read them as numbers anyway.");
    }
    return new Section.Table(
        fields > MAX_FIELDS ? "The first " + MAX_FIELDS + " of " + fields + " columns" : "Columns",
        List.of("field", "step", "values", "bytes coded"),
        rows);
  }

  @Override
  public void fieldFound(int offsetInBlock, int stride, Field field, int partnerBack) {
    fields++;
    starts.clear();
    fieldName =
        8 * field.bytes()
            + " bits"
            + (field.bigEndian() && field.bytes() > 1 ? ", big-endian," : "")
            + " at byte "
            + offsetInBlock
            + ", stride "
            + stride
            + (partnerBack > 0 ? ", less the one at " + (offsetInBlock - partnerBack) : "");
  }

  @Override
  public void stepRead(Step step, int depth, int count, int payloadStart, int payloadEnd) {
    if (fields <= MAX_FIELDS) {
      // A step is reported after those below it, but is shown above them.
      int place = -Collections.binarySearch(starts, payloadStart) - 1;
      rows.add(
          rows.size() - starts.size() + place,
          Show.row(
              depth == 0 ? fieldName : "",
              "- ".repeat(depth) + step.description,
              count,
              payloadEnd - payloadStart));
      starts.add(place, payloadStart);
    }
  }
}
