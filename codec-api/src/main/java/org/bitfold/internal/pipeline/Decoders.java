package org.bitfold.internal.pipeline;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.internal.pool.SoftPool;
import org.bitfold.internal.spec.Names;
import org.jspecify.annotations.Nullable;

/**
 * The idle decoders that one {@link BlockDecoder} can use. Those of built-in codecs are shared by
 * all streams, for the reasons that {@link SharedEncoders} gives. Those of plugins are its own.
 */
final class Decoders {
  /** Another registry may have another codec of the same name. */
  private record Idle(Codec codec, Decoder decoder) {}

  /** All dictionaries share this pool, which bounds the number of pools. */
  private static final String ANY_DICTIONARY = "";

  private static final Map<String, SoftPool<Idle>> SHARED = new ConcurrentHashMap<>();

  private final Map<String, Decoder> own = new HashMap<>();

  /** Removes and returns a decoder that has been used before, or returns null. */
  @Nullable Decoder take(String name, Codec codec) {
    if (!Names.isBuiltIn(name)) {
      return own.remove(name);
    }
    Idle idle = shared(name).take();
    return idle != null && idle.codec.equals(codec) ? idle.decoder : null;
  }

  void giveBack(String name, Codec codec, Decoder decoder) {
    if (Names.isBuiltIn(name)) {
      shared(name).offer(new Idle(codec, decoder));
    } else {
      own.put(name, decoder);
    }
  }

  void dropOwn() {
    own.clear();
  }

  private static SoftPool<Idle> shared(String name) {
    String key = Names.dictionaryId(name).isPresent() ? ANY_DICTIONARY : name;
    SoftPool<Idle> pool = SHARED.get(key);
    return pool != null ? pool : SHARED.computeIfAbsent(key, unused -> new SoftPool<>());
  }
}
