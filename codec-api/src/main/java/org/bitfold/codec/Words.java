package org.bitfold.codec;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Reads and writes little-endian words at any index of a byte array, aligned or not.
 *
 * <p>Every method throws {@link IndexOutOfBoundsException} if a byte that it accesses lies outside
 * the array. The class has no state, so any thread may call it. Its accesses are not atomic, and do
 * not synchronize threads.
 */
public final class Words {
  private static final VarHandle LONG = view(long[].class);
  private static final VarHandle INT = view(int[].class);

  private Words() {}

  private static VarHandle view(Class<?> type) {
    return MethodHandles.byteArrayViewVarHandle(type, ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the eight bytes at an index. */
  public static long getLong(byte[] array, int index) {
    return (long) LONG.get(array, index);
  }

  /** Returns the eight bytes at an index, with zeros in place of those at or past {@code limit}. */
  public static long getLong(byte[] array, int index, int limit) {
    if (index <= limit - Long.BYTES) {
      return getLong(array, index);
    }
    long word = 0;
    for (int i = limit - 1; i >= index; i--) {
      word = (word << Byte.SIZE) | (array[i] & 0xFF);
    }
    return word;
  }

  /** Returns the four bytes at an index. */
  public static int getInt(byte[] array, int index) {
    return (int) INT.get(array, index);
  }

  /** Sets the eight bytes at an index. */
  public static void putLong(byte[] array, int index, long value) {
    LONG.set(array, index, value);
  }

  /** Sets the four bytes at an index. */
  public static void putInt(byte[] array, int index, int value) {
    INT.set(array, index, value);
  }
}
