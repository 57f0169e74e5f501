package org.bitfold.internal.recognise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Field;
import org.bitfold.internal.recognise.Content.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NpyHeaderTest {
  private static final int HEADER_START = 10;

  /** Each row is the size of a type, and its description as NumPy 2.4 saves it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          16;[('id', '<i4'), ('v', '<f4', (3,))]
          28;[('id', '<i4'), ('p', [('x', '<f4'), ('y', '<i2')], (4,))]
          86;[('id', '<i4'), ('a', [('t', '<u2'), ('b', [('c', [('x', '<f4'), ('y', '<i2')], (2,)), ('k', '|u1')], (3,))], (2,))]
          44;[('id', '>i8'), ('p', [('x', '<f4'), ('y', '<i2')], (2, 3))]
          26;[(('<f8', 'id'), '<i4'), ((7, "it's"), [('x', '<f4'), ('y', '<i2')], (3,)), ('|O', '<i2'), ("'shape': (1,)", '<i2')]
          48;[('f', '|u1'), ('', '|V3'), ('p', [('x', '<f4'), ('y', '<i2'), ('', '|V2')], (4,)), ('', '|V4'), ('z', '<f8')]
          24;[('', '|V2'), ('a', '<i2'), ('', '|V4'), ('p', [('x', '<f4'), ('y', '<i2')], (2,)), ('', '|V4')]
          28;[('id', '<i4'), ('m', ('<f4', (2,)), (3,))]
          8;[('id', '<i4'), ('p', [('x', '<f4'), ('y', '<i2')], (0,)), ('v', '<f4')]
          12288;[('p', [('x', '<f4'), ('y', '<i2')], (2048,))]
          57;[('a', '<U3'), ('b', '|S5'), ('c', '<c16'), ('t', '<M8[ms]'), ('g', '<f16')]
          2;[('e', [], (5,)), ('v', '<i2')]
          """)
  void aRecordHasTheSizeThatNumPyGivesIt(int itemSize, String type) throws IOException {
    Region array = only(npy(type, "False", "(100,)"));

    assertThat(((Numbers) array.content()).recordBytes()).isEqualTo(itemSize);
    assertThat(array.length()).isEqualTo(100L * itemSize);
  }

  @Test
  void aRepeatedRecordRepeatsItsFieldsInOrder() throws IOException {
    String type = "[('id', '>i8'), ('p', [('x', '<f4'), ('y', '<i2')], (2,)), ('k', '|u1')]";
    Field x = new Field(4, false);
    Field y = new Field(2, false);

    assertThat(only(npy(type, "False", "(100,)")).content())
        .isEqualTo(new Numbers(List.of(new Field(8, true), x, y, x, y, new Field(1, false)), 1, 0));
  }

  @Test
  void theSpellingsOfOlderWritersAreUnderstood() throws IOException {
    String type = "[(u'a', '<i4', (3L,)), (\"b\\\"\", ('|S2', {'encoding': 'ascii'}))]";

    assertThat(only(npy(type, "False", "(100L,)")).length()).isEqualTo(100 * (12 + 2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'|O'",
        "[('a', '<i4'), ('b', [('c', '|O')], (2,))]",
        "[('id', '<i4'), ('p', [('x', '<f4'), ('y', '<i2')], (2048,))]",
        "[('p', [('q', [('x', '<f4')], (999999999999, 999999999999))], (999999999999,))]",
        "[('p', [], (999999999999, 999999999999))]",
        "[('a', '<i4'), ('b',)]",
        "[('a', '<i4']",
        "'<i4"
      })
  void objectsTooManyFieldsAndNonsenseAreNotNumbers(String type) throws IOException {
    Findings findings = new Recogniser().scan(Source.of(npy(type, "False", "(100,)")));

    assertThat(findings.regions()).isEmpty();
    assertThat(findings.description()).contains("no plain numbers");
  }

  @Test
  void endlessNestingIsRefusedWithoutFillingTheStack() throws IOException {
    assertThat(MadeFile.regions(npy("[".repeat(60_000), "False", "(100,)"), 1 << 16)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "False, '(500,)', 1, 1, 0",
    "False, '(500, 3)', 3, 1, 0",
    "False, '(200, 300)', 1, 1, 300",
    "True, '(200, 300)', 1, 1, 200",
    "False, '(200, 300, 3)', 1, 3, 300"
  })
  void theShapeTellsATableFromAPicture(
      String fortranOrder, String shape, int fields, int channels, int width) throws IOException {
    Numbers numbers = (Numbers) only(npy("'<f4'", fortranOrder, shape)).content();

    assertThat(List.of(numbers.fields().size(), numbers.channels(), numbers.width()))
        .containsExactly(fields, channels, width);
  }

  @Test
  void aSecondArrayIsFoundWhereTheFirstEnds() throws IOException {
    byte[] first = npy("[('p', [('x', '<f4'), ('y', '<i2')], (4,))]", "False", "(20,)");
    byte[] second = npy("'<f8'", "False", "(30,)");
    int firstEnd = first.length - 1 + 20 * 24;
    MadeFile both = new MadeFile(2000).put(0, first).put(firstEnd, second);

    assertThat(MadeFile.regions(both.toByteArray(), 7))
        .extracting(Region::length)
        .containsExactly(20 * 24L, 30 * 8L);
  }

  private static Region only(byte[] file) throws IOException {
    List<Region> regions = MadeFile.regions(file, file.length);
    assertThat(regions).hasSize(1);
    return regions.get(0);
  }

  /** Returns a header and the first byte of its array. */
  private static byte[] npy(String type, String fortranOrder, String shape) {
    String header =
        "{'descr': "
            + type
            + ", 'fortran_order': "
            + fortranOrder
            + ", 'shape': "
            + shape
            + ", }\n";
    return new MadeFile(HEADER_START + header.length() + 1)
        .text(0, "\223NUMPY\1")
        .u16(8, header.length())
        .text(HEADER_START, header)
        .toByteArray();
  }
}
