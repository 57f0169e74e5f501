package org.bitfold.conformance.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitfold.Bitfold;
import org.bitfold.Settings;
import org.bitfold.Summary;

/** A compressed file that has come back whole, with what the writer said about it. */
final class Packed {
  final byte[] bytes;
  final Summary summary;
  final List<String> notes = new ArrayList<>();

  private Packed(byte[] content, Settings settings) throws IOException {
    bytes = Bitfold.compress(content, settings.withNotes(notes::add));
    assertThat(Arrays.mismatch(Bitfold.decompress(bytes), content)).isEqualTo(-1);
    summary = Bitfold.list(new ByteArrayInputStream(bytes));
  }

  static Packed of(byte[] content) throws IOException {
    return of(content, Settings.defaults());
  }

  static Packed of(byte[] content, Settings settings) throws IOException {
    return new Packed(content, settings);
  }

  double size() {
    return bytes.length;
  }

  List<String> codecs() {
    return summary.codecs();
  }
}
