package org.bitfold.mixing.model;

import java.util.Locale;
import java.util.function.Supplier;
import org.bitfold.NewerVersionException;

/**
 * The models that a payload can name. A model's number is part of the format, and never changes.
 */
@SuppressWarnings("ImmutableEnumChecker") // The suppliers hold nothing.
public enum ModelType {
  ORDER_1(1, () -> new OrderModel(1)),
  ORDER_2(2, () -> new OrderModel(2)),
  ORDER_3(3, () -> new OrderModel(3)),
  ORDER_4(4, () -> new OrderModel(4)),
  ORDER_5(5, () -> new OrderModel(5)),
  ORDER_6(6, () -> new OrderModel(6)),
  WORD(7, () -> new WordModel(false)),
  WORD_PAIR(8, () -> new WordModel(true)),
  SHAPE(9, ShapeModel::new),
  LINE_ABOVE(10, LineModel::new),
  SPARSE_1(11, () -> new SparseModel(1)),
  SPARSE_2(12, () -> new SparseModel(2)),
  COLUMN(13, ColumnModel::new),
  NEIGHBOURS(14, NeighbourModel::new);

  private final int number;
  private final Supplier<Model> factory;

  ModelType(int number, Supplier<Model> factory) {
    this.number = number;
    this.factory = factory;
  }

  public static ModelType numbered(int number) throws NewerVersionException {
    for (ModelType type : values()) {
      if (type.number == number) {
        return type;
      }
    }
    throw new NewerVersionException("model " + number + " of the codec mixing");
  }

  public int number() {
    return number;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  public Model create() {
    return factory.get();
  }
}
