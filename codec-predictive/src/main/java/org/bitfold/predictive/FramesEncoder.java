package org.bitfold.predictive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.PrefixEncoder;
import org.bitfold.internal.entropy.RangeEncoder;
import org.bitfold.predictive.errors.ErrorModel;
import org.bitfold.predictive.errors.FastErrorEncoder;
import org.bitfold.predictive.layout.Frames;
import org.bitfold.predictive.predict.Decorrelation;
import org.bitfold.predictive.predict.Plane;
import org.bitfold.predictive.predict.Scale;
import org.bitfold.predictive.predict.Zigzag;

/** Writes frames: splits them into planes, takes out what those share, predicts, codes errors. */
final class FramesEncoder {
  private final Method method;
  private final PrefixEncoder prefix;
  private final FastErrorEncoder fast;
  private final ErrorModel model = new ErrorModel();
  private final Sink scratch = Sink.growing();
  private int[] samples = {};
  private int[] errors = {};

  FramesEncoder(Method method, PrefixEncoder prefix) {
    this.method = method;
    this.prefix = prefix;
    this.fast = new FastErrorEncoder(prefix);
  }

  /** Returns the size of frames on the fast path. */
  static int trySize(Frames frames, Source bytes) throws IOException {
    Sink out = Sink.growing();
    new FramesEncoder(new Method(null, false), PrefixEncoder.huffman()).encode(frames, bytes, out);
    return out.size();
  }

  void encode(Frames frames, Source bytes, Sink out) throws IOException {
    frames.write(out);
    method.write(out);
    int count = frames.count();
    if (samples.length < count * frames.layout().channels()) {
      samples = new int[count * frames.layout().channels()];
    }
    if (errors.length < count) {
      errors = new int[count];
    } else {
      Arrays.fill(errors, 0, count, 0);
    }
    scratch.clear();
    byte[] padding = scratch.reserve((int) frames.paddingLength());
    frames.split(bytes.array(), bytes.position(), samples, padding);
    prefix.encode(padding, 0, (int) frames.paddingLength(), out);
    List<Plane> planes = scale(Plane.of(frames, samples), out);
    decorrelate(planes, out);
    if (method.strong()) {
      writeStrong(planes, count, out);
    } else {
      writeFast(planes, count, out);
    }
  }

  /** Returns the planes that are not constant. */
  private static List<Plane> scale(List<Plane> all, Sink out) throws IOException {
    List<Plane> varying = new ArrayList<>();
    for (Plane plane : all) {
      Scale scale = Scale.of(plane);
      Zigzag.write(scale.base(), out);
      out.writeVarint(scale.step());
      if (!scale.isConstant()) {
        scale.divide(plane);
        varying.add(plane);
      }
    }
    return varying;
  }

  private static void decorrelate(List<Plane> planes, Sink out) throws IOException {
    int subtracted = 0;
    for (int i = planes.size() - 1; i > 0; i--) {
      Plane partner = Decorrelation.partner(planes, i);
      if (Decorrelation.pays(planes.get(i), partner)) {
        Decorrelation.add(planes.get(i), partner, -1);
        subtracted |= 1 << i;
      }
    }
    out.writeByte(subtracted);
  }

  private void writeFast(List<Plane> planes, int count, Sink out) throws IOException {
    fast.startFrames(count);
    for (Plane plane : planes) {
      scratch.clear();
      method.filter(plane).takeErrors(plane, errors, scratch);
      fast.encode(plane, errors, out);
      out.write(scratch.written());
    }
  }

  private void writeStrong(List<Plane> planes, int count, Sink out) throws IOException {
    scratch.clear();
    RangeEncoder coder = new RangeEncoder(scratch);
    model.startFrames(errors, count);
    for (int i = 0; i < planes.size(); i++) {
      method.codeStrong(coder, model, planes.get(i), planes.subList(0, i));
    }
    coder.finish();
    out.writeVarint(scratch.size());
    out.write(scratch.written());
  }
}
