package org.bitfold.testkit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Method;
import java.util.Optional;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestWatcher;

/**
 * Skips the contract's tests above one that has failed, since they would blame the same fault on
 * something else. A test's {@link Order} is its rung.
 *
 * <p>A test is skipped only after a failure in the same run, so no choice or order of tests lets a
 * broken codec pass by skipping.
 */
final class Ladder implements ExecutionCondition, TestWatcher {
  /** The rung that every other test needs. */
  static final int FIRST_RUNG = 1;

  /** Marks a test that needs the first rung alone, and that no other test needs. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.METHOD)
  @interface Aside {}

  private record Rung(int height, String test, boolean aside) {
    boolean needs(Rung other) {
      return other.height < height && (!aside || other.height == FIRST_RUNG);
    }
  }

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    Optional<Rung> rung = rung(context);
    Optional<Rung> failed = rung.flatMap(own -> lowestFailure(context).filter(own::needs));
    return failed.isPresent()
        ? ConditionEvaluationResult.disabled("Fix the failure of " + failed.get().test + " first")
        : ConditionEvaluationResult.enabled("No test that it builds on has failed");
  }

  @Override
  public void testFailed(ExtensionContext context, Throwable cause) {
    rung(context)
        .filter(rung -> !rung.aside)
        .ifPresent(rung -> store(context).put(context.getRequiredTestClass(), rung));
  }

  /** Once a rung has failed, only lower ones run, so the last to fail is the lowest. */
  private static Optional<Rung> lowestFailure(ExtensionContext context) {
    return Optional.ofNullable(store(context).get(context.getRequiredTestClass(), Rung.class));
  }

  /** The test class's store outlives the single tests. */
  private static ExtensionContext.Store store(ExtensionContext context) {
    return context
        .getParent()
        .orElseThrow()
        .getStore(ExtensionContext.Namespace.create(Ladder.class));
  }

  /** An author's own tests are on no rung, and always run. */
  private static Optional<Rung> rung(ExtensionContext context) {
    return context
        .getTestMethod()
        .filter(method -> method.getDeclaringClass() == CodecContract.class)
        .map(Ladder::rungOf);
  }

  private static Rung rungOf(Method test) {
    return new Rung(
        test.getAnnotation(Order.class).value(),
        test.getName(),
        test.isAnnotationPresent(Aside.class));
  }
}
