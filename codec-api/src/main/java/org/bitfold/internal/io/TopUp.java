package org.bitfold.internal.io;

import java.io.BufferedInputStream;
import java.io.InputStream;
import java.io.Reader;
import java.lang.StackWalker.StackFrame;
import java.nio.channels.ReadableByteChannel;
import java.util.List;

/**
 * Tells apart the two callers of {@code available}, which need opposite answers before an error.
 *
 * <p>A program's loop, {@code while (in.available() > 0)}, must get 1. It then reads again and
 * meets the error, where 0 would end it silently with a part of the data.
 *
 * <p>The JDK's buffering wrappers ask in the middle of their own {@code read}, to top up what they
 * have. They must get 0, because they drop the good bytes in hand if the next read throws. Their
 * own next read meets the error.
 *
 * <p>Both make the same calls in the same order, so only the stack shows which one asks. An unknown
 * caller counts as a loop, and so never misses an error.
 */
public final class TopUp {
  private static final List<Class<?>> WRAPPERS =
      List.of(Reader.class, BufferedInputStream.class, ReadableByteChannel.class);

  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private TopUp() {}

  /** Returns whether the calling {@code available} method was asked by a wrapper's read. */
  public static boolean isAsking() {
    return STACK.walk(
        frames ->
            frames
                .skip(1)
                .takeWhile(TopUp::mayPassTheQuestionOn)
                .filter(frame -> frame.getMethodName().equals("read"))
                .limit(1)
                .anyMatch(TopUp::isInAWrapper));
  }

  private static boolean mayPassTheQuestionOn(StackFrame frame) {
    return frame.getMethodName().equals("available")
        || frame.getDeclaringClass().getModule().equals(InputStream.class.getModule());
  }

  private static boolean isInAWrapper(StackFrame frame) {
    return WRAPPERS.stream().anyMatch(type -> type.isAssignableFrom(frame.getDeclaringClass()));
  }
}
