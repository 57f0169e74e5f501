package org.bitfold.conformance.twin.predictive;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.entropy.PrefixTwin;

/** One run of frames: its fields, and the way from coded planes back to bytes. */
public final class FramesTwin {
  private static final class Plane {
    private final int base;
    private final int step;
    private final int[] x;

    Plane(Cursor in, int count) {
      base = Folded.signed(in);
      step = in.varint(0, Integer.MAX_VALUE, "a plane's step");
      x = new int[count];
    }
  }

  private final int channels;
  private final int sampleBytes;
  private final boolean highestFirst;
  private final int width;
  private final int padding;
  private final int count;
  private final int firstColumn;

  private FramesTwin(Cursor in, int left) {
    int form = in.u8();
    channels = (form & 7) + 1;
    sampleBytes = ((form >> 3) & 3) + 1;
    highestFirst = (form & 0x20) != 0;
    width = in.varint(0, 1 << 24, "the width");
    padding = (form & 0x80) != 0 ? in.varint(1, 3, "the padding") : 0;
    rejectIf(padding > 0 && width == 0, "there is padding without a width");
    count = in.varint(1, left / (channels * sampleBytes), "the count of frames");
    firstColumn = in.varint(0, Math.max(0, width - 1), "the first column");
  }

  static byte[] decode(Cursor in, int left) {
    return new FramesTwin(in, left).decode(in);
  }

  /** Decodes frames within {@code numbers}. */
  public static byte[] decodeWords(Cursor in, int left) {
    FramesTwin frames = new FramesTwin(in, left);
    rejectIf(frames.sampleBytes != 4 || frames.padding > 0, "samples are not unpadded words");
    return frames.decode(in);
  }

  private byte[] decode(Cursor in) {
    int method = in.varint(0, 11, "the method");
    Cursor paddingBytes = new Cursor(PrefixTwin.decode(in, paddingLength()));
    return interleave(planes(in, method), paddingBytes);
  }

  private int paddingLength() {
    return width == 0 ? 0 : padding * ((firstColumn + count - 1) / width);
  }

  /** Returns the planes in the order of the channels. */
  private List<Plane> planes(Cursor in, int method) {
    List<Plane> planes = new ArrayList<>();
    for (int i = 0; i < channels; i++) {
      planes.add(new Plane(in, count));
    }
    List<int[]> coded = planes.stream().filter(each -> each.step != 0).map(each -> each.x).toList();
    int subtracted = in.u8();

    PredictorTwin predictor = List.of(PredictorTwin.values()).get(method / 2);
    if (method % 2 == 0) {
      FastPlanesTwin.decode(in, predictor, width, count, coded);
    } else {
      StrongPlanesTwin.decode(in, predictor, width, count, coded);
    }

    addPartners(coded, subtracted);
    if (width >= 2 && channels >= 3) {
      Collections.swap(planes, 0, 1);
    }
    return planes;
  }

  private void addPartners(List<int[]> coded, int subtracted) {
    for (int j = 1; j < coded.size(); j++) {
      if (((subtracted >> j) & 1) == 1) {
        int[] partner = coded.get(width >= 2 ? 0 : j - 1);
        for (int i = 0; i < count; i++) {
          coded.get(j)[i] += partner[i];
        }
      }
    }
  }

  private byte[] interleave(List<Plane> planes, Cursor paddingBytes) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int i = 0; i < count; i++) {
      for (Plane plane : planes) {
        int sample = plane.base + (plane.step * plane.x[i]);
        for (int b = 0; b < sampleBytes; b++) {
          out.write(sample >> (8 * (highestFirst ? sampleBytes - 1 - b : b)));
        }
      }
      if (padding > 0 && (firstColumn + i + 1) % width == 0 && i < count - 1) {
        out.writeBytes(paddingBytes.bytes(padding));
      }
    }
    return out.toByteArray();
  }
}
