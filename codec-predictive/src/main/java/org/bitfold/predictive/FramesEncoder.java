package org.bitfold.predictive;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.PrefixEncoder;
import org.bitfold.internal.entropy.RangeEncoder;
import org.bitfold.predictive.errors.FastErrorEncoder;
import org.bitfold.predictive.errors.PlainBits;
import org.bitfold.predictive.errors.ScratchBytes;
import org.bitfold.predictive.layout.Frames;
import org.bitfold.predictive.predict.Filter;
import org.bitfold.predictive.predict.Plane;

/**
 * Writes frames. It splits them into one plane for each channel, applies a {@link PlaneTransform},
 * predicts each sample and codes the errors.
 */
public final class FramesEncoder {
  private final Method method;
  private final PrefixEncoder prefix;
  private final FastErrorEncoder fast;
  private final ScratchBytes scratch;
  private final SampleBuffers buffers = new SampleBuffers();
  private final Sink parameters = Sink.growing();

  /** The scratch bytes hold nothing between calls, so the caller may share them. */
  public FramesEncoder(Method method, PrefixEncoder prefix, ScratchBytes scratch) {
    this.method = method;
    this.prefix = prefix;
    this.scratch = scratch;
    this.fast = new FastErrorEncoder(prefix, scratch);
  }

  /**
   * Returns the most bytes held for this many samples and frames. That includes the scratch array,
   * which has at least one byte for each frame.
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
   * Returns the size of the sink that {@link #fastSize} needs. The largest thing that the sink
   * holds at once is one plane's coded tokens.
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

  /**
   * Returns how many bytes {@link #encode} would write on the fast path. The sink is work space,
   * and is cleared before each plane.
   */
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
    PlaneTransform transform = PlaneTransform.apply(Plane.of(frames, buffers.samples()));
    transform.write(out);
    return transform.codedPlanes();
  }

  /**
   * Writes a plane's tokens. The caller must then write the returned bits and {@link #parameters}.
   */
  private PlainBits writeTokens(Plane plane, Sink out) throws IOException {
    parameters.clear();
    method.filter(plane).takeErrors(plane, buffers.errors(), parameters);
    return fast.encodeTokens(plane, buffers.errors(), out);
  }

  private void writeStrong(List<Plane> planes, int count, Sink out) throws IOException {
    int start = out.position();
    RangeEncoder coder = new RangeEncoder(out);
    method.codeStrong(coder, planes, buffers.errors(), count);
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
