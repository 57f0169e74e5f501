package org.bitfold.internal.records.format;

import java.util.Base64;

/** One of the four ways of RFC 4648 to spell bytes as base64. */
public record Base64Style(boolean forUrls, boolean padded) {
  public Base64.Encoder encoder() {
    Base64.Encoder encoder = forUrls ? Base64.getUrlEncoder() : Base64.getEncoder();
    return padded ? encoder : encoder.withoutPadding();
  }

  public Base64.Decoder decoder() {
    return forUrls ? Base64.getUrlDecoder() : Base64.getDecoder();
  }
}
