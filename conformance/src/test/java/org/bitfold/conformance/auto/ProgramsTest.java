package org.bitfold.conformance.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.conformance.Corpus.codec;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Random;
import org.bitfold.conformance.Corpus;
import org.bitfold.conformance.made.MachineCode;
import org.bitfold.conformance.made.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramsTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({
    "ELF_32, x86, ELF",
    "ELF_64, x86, ELF",
    "ELF_64, arm64, ELF",
    "PE, x86, PE",
    "PE, arm64, PE",
    "MACH_O, x86, Mach-O",
    "MACH_O, arm64, Mach-O"
  })
  void linkedCodeGetsItsFilter(Programs format, String processor, String name) throws IOException {
    byte[] program = format.linked(processor, MachineCode.generate(processor, random, 60_000));

    Packed packed = Packed.of(program);

    assertThat(packed.codecs()).containsExactly(processor + "+lz77");
    assertThat(packed.notes).singleElement().asString().startsWith(name + " program");
    assertThat(packed.size()).isLessThan(0.9 * Packed.of(program, codec("lz77")).size());
  }

  @ParameterizedTest
  @EnumSource(Programs.class)
  void anObjectFileGetsNone(Programs format) throws IOException {
    byte[] object = format.unlinked("x86", MachineCode.generate("x86", random, 60_000));

    assertThat(Packed.of(object).codecs()).noneMatch(chain -> chain.contains("+"));
  }

  @Test
  void callsWithoutTargetsAreLeftAloneWhateverTheHeaderSays() throws IOException {
    byte[] code = new byte[60_000];
    for (int at = 0; at < code.length; at += 6) {
      code[at] = (byte) (0x50 + random.nextInt(8));
      code[at + 1] = (byte) 0xE8;
    }
    byte[] program = Programs.ELF_64.linked("x86", code);

    assertThat(Packed.of(program).size())
        .isLessThan(1.01 * Packed.of(program, codec("lz77")).size());
  }

  @Test
  void eachPartOfAUniversalFileGetsItsOwnFilter() throws IOException {
    byte[] file =
        Programs.universal(
            Programs.MACH_O.linked("x86", MachineCode.generate("x86", random, 60_000)),
            Programs.MACH_O.linked("arm64", MachineCode.generate("arm64", random, 60_000)));

    assertThat(Packed.of(file).codecs()).containsExactly("arm64+lz77", "x86+lz77");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 16})
  @Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD)
  void universalFilesThatHoldThemselvesAndEachOtherComeToAnEnd(int parts) throws IOException {
    ByteBuffer file = ByteBuffer.allocate(400 * 512);
    for (int at = 0; at < file.capacity(); at += 512) {
      file.position(at).putInt(0xCAFE_BABE).putInt(parts);
      for (int part = 0; part < parts; part++) {
        file.putLong(0).putInt(512 * part).putInt(file.capacity()).putInt(0);
      }
    }
    assertThat(Packed.of(file.array()).size()).isLessThan(1000);
  }

  @Test
  void aRealWindowsProgramShrinksByATenthMore() throws IOException {
    assertThat(Corpus.size(Corpus.path("silesia/ooffice"), codec("auto")))
        .isLessThanOrEqualTo(2_870_000);
  }
}
