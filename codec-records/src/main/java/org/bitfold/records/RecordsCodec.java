package org.bitfold.records;

import com.google.auto.service.AutoService;
import org.bitfold.codec.Codec;
import org.bitfold.internal.records.format.Dialect;

/** {@link ColumnsCodec}, held to the payload that Bitfold 1.1.0 reads. */
@AutoService(Codec.class)
public final class RecordsCodec extends ColumnarCodec implements Codec {
  /** Creates the codec. */
  public RecordsCodec() {
    super(Dialect.RECORDS);
  }

  @Override
  public String name() {
    return "records";
  }

  @Override
  public String description() {
    return "Like columns, in the older format that Bitfold 1.1.0 reads";
  }
}
