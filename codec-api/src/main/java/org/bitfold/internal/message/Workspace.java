package org.bitfold.internal.message;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.bitfold.CodecFailureException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.spi.MessageCodec;
import org.jspecify.annotations.Nullable;

/**
 * The coders and buffers for one message at a time. A result is valid until the next call. Closing
 * a workspace returns it to its pool.
 */
public final class Workspace implements AutoCloseable {
  /**
   * A larger buffer is dropped after its call, so one long message does not hold memory forever.
   */
  private static final int MAX_KEPT = 256 << 10;

  private final Codec codec;
  private final MessageFrame frames;
  private final WorkspacePool pool;
  private final Encoder encoder;
  private @Nullable Decoder decoder;
  private @Nullable Decoder plainDecoder;
  private Sink input = Sink.growing();
  private Sink output = Sink.growing();

  public Workspace(Codec codec, Options options, MessageFrame frames, WorkspacePool pool) {
    this.codec = codec;
    this.frames = frames;
    this.pool = pool;
    encoder = codec.encoder(options);
  }

  /** Returns the remaining bytes of a buffer, which stays as it is. */
  public Source view(ByteBuffer buffer) throws IOException {
    int length = buffer.remaining();
    if (buffer.hasArray()) {
      return Source.of(buffer.array(), buffer.arrayOffset() + buffer.position(), length);
    }
    input.clear();
    buffer.get(buffer.position(), input.reserve(length), 0, length);
    input.advance(length);
    return input.written();
  }

  /** Returns the message's frame. */
  public Source pack(Source message, boolean verify) throws IOException {
    frames.write(message, encoder, output);
    if (!verify) {
      return output.written();
    }
    Source frame = Source.of(output.toByteArray());
    Source back;
    try {
      back = unpack(frames.read(frame, Long.MAX_VALUE));
    } catch (CorruptDataException e) {
      throw new CodecFailureException(codec.name(), "cannot read what it wrote: " + e.getMessage());
    }
    if (!Arrays.equals(
        back.array(),
        back.position(),
        back.limit(),
        message.array(),
        message.position(),
        message.limit())) {
      throw new CodecFailureException(codec.name(), "returned wrong bytes for what it wrote");
    }
    return frame;
  }

  /** Returns the message. Its buffer grows only as the payload proves to hold more. */
  public Source unpack(MessageFrame.Body body) throws IOException {
    Source payload = body.bytes();
    if (!body.coded()) {
      return payload;
    }
    output.clear(body.length());
    try {
      decoder(body.withDictionary()).decode(payload, output);
      if (payload.hasRemaining()) {
        throw new CorruptDataException(payload.remaining() + " bytes follow its last part");
      }
    } catch (CorruptDataException e) {
      throw new CorruptDataException("the message is invalid: " + e.getMessage());
    }
    return output.written();
  }

  @Override
  public void close() {
    if (input.written().array().length > MAX_KEPT || output.written().array().length > MAX_KEPT) {
      input = Sink.growing();
      output = Sink.growing();
    }
    pool.giveBack(this);
  }

  private Decoder decoder(boolean withDictionary) {
    if (withDictionary) {
      if (decoder == null) {
        decoder = codec.decoder();
      }
      return decoder;
    }
    if (plainDecoder == null) {
      plainDecoder = MessageCodec.installed().decoder();
    }
    return plainDecoder;
  }
}
