package org.bitfold.gzip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.bitfold.gzip.Made.PLAIN_HEADER;
import static org.bitfold.gzip.Made.ascii;
import static org.bitfold.gzip.Made.gzipByJdk;
import static org.bitfold.gzip.Made.hex;
import static org.bitfold.gzip.Made.join;
import static org.bitfold.gzip.Made.read;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.bitfold.CorruptDataException;
import org.bitfold.NotBitfoldException;
import org.bitfold.TruncatedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DamagedGzipTest {
  private static final Map<Integer, Integer> MAIN = Map.of((int) 'a', 1, 256, 2, 257, 2);

  static Stream<Arguments> impossibleBlocks() {
    return Stream.of(
        arguments("the type 3", new Blocks().field(1, 1).field(3, 2)),
        arguments("its size as both 5 and 6", new Blocks().field(1, 8).field(5, 16).field(~6, 16)),
        arguments("no literal or length", new Blocks().lastFixed().fixed(286)),
        arguments("no distance", new Blocks().lastFixed().fixed('a').fixed(257).code(30, 5)),
        arguments(
            "a distance of 2 reaches before the start",
            new Blocks().lastFixed().fixed('a').fixed(257).code(1, 5)),
        arguments("287 literal and length symbols", new Blocks().lastDynamic(287, 1, 4)),
        arguments("31 distance symbols", new Blocks().lastDynamic(257, 31, 4)),
        arguments("code lengths is impossible", new Blocks().lastDynamic(257, 1, 4).field(1, 12)),
        arguments("before it has given one", withHeaderCodes(1, 0, 0, 1).code(1, 1).field(0, 2)),
        arguments(
            "gives 276 code lengths, expected 258",
            withHeaderCodes(0, 0, 1, 1).field(0xFF, 8).field(0xFF, 8)),
        arguments("no code for its end", new Blocks().lastDynamic(Map.of(1, 1, 2, 1), Map.of())),
        arguments(
            "more codes than", new Blocks().lastDynamic(Map.of(1, 1, 2, 1, 256, 1), Map.of())),
        arguments("leave codes unused", new Blocks().lastDynamic(Map.of(1, 1, 256, 2), Map.of())),
        arguments("distances is impossible", new Blocks().lastDynamic(MAIN, Map.of(0, 2))),
        arguments("no distance", new Blocks().lastDynamic(MAIN, Map.of()).code(0, 1).code(3, 2)),
        arguments(
            "no distance", new Blocks().lastDynamic(MAIN, Map.of(0, 1)).code(0, 1).code(7, 3)));
  }

  /** Takes the lengths of the header's symbols 16, 17, 18 and 0. */
  private static Blocks withHeaderCodes(int... lengths) {
    Blocks blocks = new Blocks().lastDynamic(257, 1, 4);
    Arrays.stream(lengths).forEach(length -> blocks.field(length, 3));
    return blocks;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("impossibleBlocks")
  void anImpossibleBlockIsNamedWithItsPlaceAndMember(String problem, Blocks blocks)
      throws IOException {
    // With bytes to spare, the fast loop meets the fault first.
    byte[] bad = join(PLAIN_HEADER, blocks.toBytes(), new byte[40]);
    byte[] good = gzipByJdk(ascii("a match may not reach back into this member"));
    assertThatThrownBy(() -> Made.readByJdk(bad)).isInstanceOf(ZipException.class);

    for (int most : new int[] {1, 999}) {
      CorruptDataException error =
          catchThrowableOfType(
              CorruptDataException.class,
              () -> new GzipInputStream(Made.trickle(join(good, bad), most)).readAllBytes());
      assertThat(error).hasMessageContaining(problem).hasMessageEndingWith("in gzip member 2");
      assertThat(error.offset().orElseThrow() - good.length - PLAIN_HEADER.length)
          .isBetween(Math.max(0L, blocks.toBytes().length - 4), (long) blocks.toBytes().length);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1f8b0700000000000003 0300 00000000 00000000 | 2 | names method 7
          1f8b0820000000000003 0300 00000000 00000000 | 3 | reserved flags: 20
          1f8b0802000000000003 3412 0300 00000000 00000000 | 10 | expected 1234
          1f8b0800000000000003 0300 78563412 00000000 | 12 | checksum is 00000000, expected 12345678
          1f8b0800000000000003 0300 00000000 ffffffff | 16 | length is 0, expected 4294967295
          1f8b0800000000000003 0300 00000000 00000000 0a | 20 | trailing garbage
          1f8b0800000000000003 0300 00000000 00000000 1f9d | 20 | trailing garbage
          1f8b0800000000000003 0300 00000000 00000000 0000 1f8b | 20 | 2 zero bytes, then other bytes
          """)
  void damageAroundTheBlocksIsNamedWithItsPlace(String file, long offset, String problem) {
    CorruptDataException error =
        catchThrowableOfType(CorruptDataException.class, () -> read(hex(file)));
    assertThat(error).hasMessageContaining(problem).hasMessageContaining("at byte " + offset + ":");
    assertThat(error.offset()).hasValue(offset);
  }

  @Test
  void everyCutIsNamedWithItsPlace() throws IOException {
    byte[] member = gzipByJdk(Made.mixed(1500));
    byte[] file = join(member, member);
    for (int cut = 1; cut < file.length; cut++) {
      int inMember = cut % member.length;
      if (inMember > 0) {
        byte[] start = Arrays.copyOf(file, cut);
        String part = inMember < 10 ? "header" : inMember < member.length - 8 ? "data" : "trailer";
        assertThatThrownBy(() -> read(start))
            .isInstanceOf(TruncatedException.class)
            .hasMessageEndingWith(
                "at byte %d, inside the %s of gzip member %d", cut, part, 1 + cut / member.length);
      }
    }
  }

  @Test
  void theBytesBeforeAFaultAreGivenAndThenEveryReadFails() throws IOException {
    byte[] content = Made.mixed(200_000);
    InputStream in =
        new GzipInputStream(new ByteArrayInputStream(join(gzipByJdk(content), ascii("rubbish"))));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThatThrownBy(() -> in.transferTo(out)).isInstanceOf(CorruptDataException.class);
    assertThat(out.toByteArray()).isEqualTo(content);
    assertThatThrownBy(in::read).isInstanceOf(CorruptDataException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "'', it is empty",
    "0000, it starts with 0000",
    "1f9d90, a Unix .Z file",
    "28b52ffd00, a zstd file",
    "fd377a585a00, an xz file",
    "425a6839, a bzip2 file",
    "504b0304, a zip file",
    "bff01d5a, a Bitfold file"
  })
  void theConstructorNamesWhatIsNotGzip(String start, String name) {
    assertThatThrownBy(() -> new GzipInputStream(new ByteArrayInputStream(hex(start))))
        .isInstanceOf(NotBitfoldException.class)
        .hasMessageStartingWith("not a gzip file")
        .hasMessageContaining(name);
  }
}
