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
import org.bitfold.predictive.errors.PlainBits;
import org.bitfold.predictive.errors.ScratchBytes;
import org.bitfold.predictive.layout.Frames;
import org.bitfold.predictive.predict.Decorrelation;
import org.bitfold.predictive.predict.Filter;
import org.bitfold.predictive.predict.Plane;
import org.bitfold.predictive.predict.Scale;
import org.bitfold.predictive.predict.Zigzag;

/** Writes frames: splits them into planes, takes out what those share, predicts, codes errors. */
public final class FramesEncoder {
  private final Method method;
  private final PrefixEncoder prefix;
  private final FastErrorEncoder fast;
  private final ScratchBytes scratch;
  private final SampleBuffers buffers = new SampleBuffers();
  private final Sink parameters = Sink.growing();

  /** Others may use the scratch bytes between two calls. */
  public FramesEncoder(Method method, PrefixEncoder prefix, ScratchBytes scratch) {
    this.method = method;
    this.prefix = prefix;
    this.scratch = scratch;
    this.fast = new FastErrorEncoder(prefix, scratch);
  }

  /**
   * Returns the most bytes held for so many samples and frames. That includes the scratch bytes, of
   * which there are at least as many as frames.
   */
  public static long memory(Method method, int sampleCount, int frameCount) {
    long path =
        method.strong()
            ? Method.strongMemory(frameCount) + frameCount
            : FastErrorEncoder.memory(frameCount)
                + FastErrorEncoder.scratchSize(frameCount)
                + Filter.memory(frameCount);
    return SampleBuffers.memory(sampleCount, frameCount) + path;
  }

  /**
   * Returns the room that {@link #fastSize} needs: for a plane's tokens, or the far shorter rest.
   */
  public static int trialOutputSize(int frameCount) {
    return FastErrorEncoder.maxCodedTokens(frameCount);
  }

  public void encode(Frames frames, Source bytes, Sink out) throws IOException {
    List<Plane> planes = start(frames, bytes, out);
    if (method.strong()) {
      writeStrong(planes, frames.count(), out);
    } else {
      fast.startFrames(frames.count());
      for (Plane plane : planes) {
        writeTokens(plane, out).writeTo(out);
        out.write(parameters.written());
      }
    }
  }

  /** Returns what {@link #encode} would write on the fast path. The sink holds a part at a time. */
  public int fastSize(Frames frames, Source bytes, Sink part) throws IOException {
    List<Plane> planes = start(frames, bytes, part);
    long size = part.size();
    fast.startFrames(frames.count());
    for (Plane plane : planes) {
      part.clear();
      PlainBits bits = writeTokens(plane, part);
      size += part.size() + bits.size() + parameters.size();
    }
    return Math.toIntExact(size);
  }

  /** Writes all that comes before the errors, and returns the planes that are left to code. */
  private List<Plane> start(Frames frames, Source bytes, Sink out) throws IOException {
    frames.write(out);
    method.write(out);
    buffers.prepare(frames);
    byte[] padding = scratch.atLeast((int) frames.paddingLength());
    frames.split(bytes.array(), bytes.position(), buffers.samples(), padding);
    prefix.encode(padding, 0, (int) frames.paddingLength(), out);
    List<Plane> planes = scale(Plane.of(frames, buffers.samples()), out);
    decorrelate(planes, out);
    return planes;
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

  /** The plain bits that are returned come next in the payload, and then the parameters. */
  private PlainBits writeTokens(Plane plane, Sink out) throws IOException {
    parameters.clear();
    method.filter(plane).takeErrors(plane, buffers.errors(), parameters);
    return fast.encodeTokens(plane, buffers.errors(), out);
  }

  private void writeStrong(List<Plane> planes, int count, Sink out) throws IOException {
    int start = out.position();
    RangeEncoder coder = new RangeEncoder(out);
    ErrorModel model = new ErrorModel(buffers.errors(), count);
    for (int i = 0; i < planes.size(); i++) {
      method.codeStrong(coder, model, planes.get(i), planes.subList(0, i));
    }
    coder.finish();
    insertSize(start, out);
  }

  /** Puts the size of what was written since {@code start} before it, without a second buffer. */
  private static void insertSize(int start, Sink out) throws IOException {
    int end = out.position();
    out.writeVarint(end - start);
    byte[] bytes = out.reserve(0);
    byte[] size = Arrays.copyOfRange(bytes, end, out.position());
    System.arraycopy(bytes, start, bytes, start + size.length, end - start);
    System.arraycopy(size, 0, bytes, start, size.length);
  }
}
