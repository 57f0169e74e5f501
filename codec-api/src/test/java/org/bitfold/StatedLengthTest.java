package org.bitfold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bitfold.TestData.doubled;
import static org.bitfold.TestData.join;
import static org.bitfold.TestData.smallBlocks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.internal.format.RecordReader;
import org.bitfold.internal.format.RecordWriter;
import org.bitfold.internal.format.StatedLength;
import org.bitfold.internal.format.Trailer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A long array is decoded straight into a result of the length that its trailer states. */
class StatedLengthTest {
  private static final byte[] ORIGINAL = doubled(300_000, 1);
  private static final Settings SETTINGS = smallBlocks().withBlockSize(1 << 16);

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void oneStreamStatesItsLengthAndSeveralAreJoined(int threads) throws IOException {
    byte[] packed = Bitfold.compress(ORIGINAL, SETTINGS);
    byte[] twice = join(List.of(packed, packed));
    assertThat(StatedLength.of(packed)).isEqualTo(ORIGINAL.length);
    assertThat(StatedLength.of(twice)).isZero();
    assertThat(Bitfold.decompress(packed, SETTINGS.withThreads(threads))).isEqualTo(ORIGINAL);
    assertThat(Bitfold.decompress(twice, SETTINGS.withThreads(threads)))
        .isEqualTo(join(List.of(ORIGINAL, ORIGINAL)));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 1 << 16, 299_999, 300_001, 2_000_000_000, Long.MAX_VALUE})
  void aFalseLengthIsDamage(long stated) throws IOException {
    List<byte[]> records = new ArrayList<>(TestData.records(Bitfold.compress(ORIGINAL, SETTINGS)));
    Trailer real = (Trailer) RecordReader.ofArray(records.remove(records.size() - 1)).read();
    ByteArrayOutputStream forged = new ByteArrayOutputStream();
    forged.write(join(records));
    new RecordWriter(forged)
        .write(
            new Trailer(stated, real.position(), true, real.tag(), real.link(), real.lastIndex()));

    assertThatThrownBy(() -> Bitfold.decompress(forged.toByteArray(), SETTINGS))
        .isInstanceOf(CorruptDataException.class);
  }
}
