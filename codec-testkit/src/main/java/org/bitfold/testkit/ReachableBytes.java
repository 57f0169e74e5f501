package org.bitfold.testkit;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the objects that some roots keep alive, by following their fields. Unlike the heap's use
 * after a collection, the sum does not depend on the collector or on other threads.
 */
final class ReachableBytes {
  private static final int HEADER = 16;
  private static final int REFERENCE = 8;

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> unvisited = new ArrayDeque<>();

  private ReachableBytes() {}

  /** Returns the bytes reachable from the roots, without passing through what others own. */
  static long from(List<?> roots, List<?> ownedByOthers) {
    ReachableBytes walk = new ReachableBytes();
    walk.seen.addAll(ownedByOthers);
    roots.forEach(walk::reach);
    long total = 0;
    while (!walk.unvisited.isEmpty()) {
      total += HEADER + walk.visit(walk.unvisited.pop());
    }
    return total;
  }

  private void reach(@Nullable Object object) {
    if (object != null && !(object instanceof Enum) && seen.add(object)) {
      unvisited.push(object);
    }
  }

  /** Returns an object's size without its header, and reaches what it refers to. */
  private long visit(Object object) {
    Class<?> type = object.getClass();
    if (type.isArray()) {
      if (object instanceof Object[] elements) {
        for (Object element : elements) {
          reach(element);
        }
      }
      return (long) Array.getLength(object) * sizeOf(type.getComponentType());
    }
    long size = 0;
    for (; !isOfTheJdk(type); type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          size += sizeOf(field.getType());
          reach(field.getType().isPrimitive() ? null : read(field, object));
        }
      }
    }
    return type == Object.class || type == Record.class ? size : size + visitJdkObject(object);
  }

  /** The JDK's fields are closed to reflection, so its classes are asked what they contain. */
  private long visitJdkObject(Object object) {
    if (object instanceof Collection<?> elements) {
      elements.forEach(this::reach);
      return (long) REFERENCE * elements.size();
    }
    if (object instanceof Map<?, ?> map) {
      return visitJdkObject(map.keySet()) + visitJdkObject(map.values());
    }
    if (object instanceof Optional<?> optional) {
      reach(optional.orElse(null));
      return REFERENCE;
    }
    if (object instanceof AtomicReference<?> reference) {
      reach(reference.get());
      return REFERENCE;
    }
    if (object instanceof BitSet bits) {
      return bits.size() / Byte.SIZE;
    }
    if (object instanceof String text) {
      return (long) Character.BYTES * text.length();
    }
    if (object instanceof Number || object instanceof Boolean || object instanceof Character) {
      return Long.BYTES;
    }
    throw new AssertionError("The kit cannot measure a " + object.getClass().getName());
  }

  private static boolean isOfTheJdk(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  private static @Nullable Object read(Field field, Object owner) {
    field.setAccessible(true);
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("cannot read " + field, e);
    }
  }

  private static int sizeOf(Class<?> type) {
    return switch (type.getName()) {
      case "boolean", "byte" -> Byte.BYTES;
      case "char", "short" -> Short.BYTES;
      case "int", "float" -> Integer.BYTES;
      case "long", "double" -> Long.BYTES;
      default -> REFERENCE;
    };
  }
}
