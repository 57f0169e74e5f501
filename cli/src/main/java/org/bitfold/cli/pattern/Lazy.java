package org.bitfold.cli.pattern;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds something at its first use, since most runs need no matcher at all. */
final class Lazy<T> {
  private final Supplier<T> builder;
  private volatile @Nullable T value;

  Lazy(Supplier<T> builder) {
    this.builder = builder;
  }

  T get() {
    T built = value;
    return built != null ? built : build();
  }

  private synchronized T build() {
    T built = value != null ? value : builder.get();
    value = built;
    return built;
  }
}
