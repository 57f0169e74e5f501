package org.bitfold.internal.records.write;

import java.util.Objects;
import org.bitfold.internal.records.format.RowPredictor;
import org.bitfold.internal.records.format.Tag;
import org.jspecify.annotations.Nullable;

/**
 * A first step for a list of numbers.
 *
 * @param aid what the step needs: a {@link RowPredictor}, a {@link Recurrence} or {@link
 *     NumberRepeats}
 * @param bits what each value is expected to cost
 */
record ListPlan(Tag tag, @Nullable Object aid, double bits) {
  static final ListPlan PLAIN = new ListPlan(Tag.TOKENS, null, 0);
  static final ListPlan MODELLED = new ListPlan(Tag.MODELLED, null, 0);

  <T> T aid(Class<T> type) {
    return type.cast(Objects.requireNonNull(aid));
  }
}
