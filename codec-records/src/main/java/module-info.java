import org.jspecify.annotations.NullMarked;

/** Tables, logs, JSON, XML and SQLite files, coded by column. */
@NullMarked
module org.bitfold.records {
  requires static com.google.auto.service;
  requires static org.jspecify;
  requires org.bitfold.api;
  requires org.bitfold.entropy;
  requires org.bitfold.matching;
  requires org.bitfold.recognise;

  provides org.bitfold.codec.Codec with
      org.bitfold.records.ColumnsCodec,
      org.bitfold.records.RecordsCodec;
}
