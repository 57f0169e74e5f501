package org.bitfold.internal.entropy;

import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;

/** A codec that is the shared prefix coder with one way of choosing code lengths. */
public abstract class PrefixCodec implements Codec, CodeLengths {
  protected PrefixCodec() {}

  @Override
  public final Encoder encoder(Options options) {
    return new PrefixEncoder(this)::encode;
  }

  @Override
  public final Decoder decoder() {
    return new PrefixDecoder();
  }

  @Override
  public final long encoderMemory(Options options, int blockSize) {
    return PrefixEncoder.MEMORY;
  }

  @Override
  public final long decoderMemory(int blockSize) {
    return PrefixEncoder.MEMORY;
  }
}
