package org.bitfold.records;

import com.google.auto.service.AutoService;
import org.bitfold.codec.Codec;
import org.bitfold.codec.insight.Needles;
import org.bitfold.codec.insight.Searchable;
import org.bitfold.internal.records.format.Dialect;
import org.bitfold.internal.records.sift.ColumnsSieve;

/**
 * Codes tables, logs, JSON, XML and SQLite files by column, since a value resembles the one above
 * it far more than the one beside it.
 *
 * <p>The lines {@code id=7 ok}, {@code id=8 ok} and {@code id=9 ok} become one template, {@code
 * id=_ ok}, and one column of numbers that start at 7 and rise by 1.
 */
@AutoService(Codec.class)
public final class ColumnsCodec extends ColumnarCodec implements Codec, Searchable {
  /** Creates the codec. */
  public ColumnsCodec() {
    super(Dialect.COLUMNS);
  }

  @Override
  public String name() {
    return "columns";
  }

  @Override
  public String description() {
    return "Tables, logs, JSON, XML and SQLite, coded by column";
  }

  @Override
  public Sieve sieve(Needles needles) {
    return new ColumnsSieve(needles);
  }
}
