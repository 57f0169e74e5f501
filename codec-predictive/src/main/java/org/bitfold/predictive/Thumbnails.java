package org.bitfold.predictive;

import java.util.List;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.recognise.Layout;

/** A picture and its prediction errors, sampled down to at most 400 pixels a side. */
final class Thumbnails {
  private static final int MAX_SIDE = 400;

  // A thumbnail's pixel is 0xRRGGBB. Multiplying a byte by one of these puts it in its place.
  private static final int GREY = 0x010101;
  private static final int RED = 0x010000;

  private static final int MID_GREY = 128;

  private final Layout layout;
  private final int step;
  private final int width;
  private final int[] samples;
  private final int[] errors;
  private int rowsSeen = 1;

  Thumbnails(Layout layout, long rows) {
    this.layout = layout;
    long claimed = Math.min(rows, Layout.MAX_WIDTH);
    step = (int) ((Math.max(layout.width(), claimed) + MAX_SIDE - 1) / MAX_SIDE);
    width = (layout.width() + step - 1) / step;
    samples = new int[width * (int) (claimed / step + 1)];
    errors = new int[samples.length];
  }

  void add(long frame, int channel, int sample, int error) {
    long row = frame / layout.width();
    long column = frame % layout.width();
    long at = row / step * width + column / step;
    if (row % step == 0
        && column % step == 0
        && at < samples.length
        && channel < (layout.channels() < 3 ? 1 : 3)) {
      int drop = layout.bits() - 8;
      int place = layout.channels() < 3 ? GREY : RED >> (Byte.SIZE * channel);
      samples[(int) at] |= ((sample >> drop) & 0xFF) * place;
      errors[(int) at] |= Math.max(0, Math.min(255, MID_GREY + 2 * (error >> drop))) * place;
      rowsSeen = (int) (row / step) + 1;
    }
  }

  List<Section> pictures() {
    return List.of(
        picture("The picture", samples),
        picture("Its prediction errors, doubled; mid-grey is none", errors));
  }

  private Section picture(String title, int[] pixels) {
    return new Section.Picture(title, width, rowsSeen, (x, y) -> pixels[y * width + x]);
  }
}
