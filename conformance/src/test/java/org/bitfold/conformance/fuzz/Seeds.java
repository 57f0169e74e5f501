package org.bitfold.conformance.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bitfold.conformance.made.MachineCode;
import org.bitfold.conformance.made.NumberArrays;
import org.bitfold.conformance.made.Programs;
import org.bitfold.conformance.made.Samples;
import org.bitfold.conformance.made.Tar;

/** Writes valid inputs for each fuzzer to start from, into a folder of its name. */
public final class Seeds {
  private Seeds() {}

  public static void main(String[] args) throws IOException {
    int number = 0;
    for (byte[] original : Stream.concat(originals().stream(), recognised().stream()).toList()) {
      Map<String, List<byte[]>> seeds =
          Map.of(
              "Archive",
              ArchiveFuzzer.seeds(original),
              "Gzip",
              GzipFuzzer.seeds(original),
              "Lz77Range",
              Lz77RangeFuzzer.CODEC.seeds(original),
              "Mixing",
              MixingFuzzer.CODEC.seeds(original),
              "Steps",
              StepsFuzzer.seeds(original),
              "Payload",
              PayloadFuzzer.seeds(original),
              "Container",
              ContainerFuzzer.seeds(original),
              "RoundTrip",
              RoundTripFuzzer.seeds(original));
      for (Map.Entry<String, List<byte[]>> target : new TreeMap<>(seeds).entrySet()) {
        write(Path.of(args[0], target.getKey()), "seed-" + number++ + "-", target.getValue());
      }
    }
    write(Path.of(args[0], "Records"), "seed-", RecordsFuzzer.seeds());
    write(Path.of(args[0], "Search"), "seed-", SearchFuzzer.seeds());
    write(Path.of(args[0], "Message"), "seed-", MessageFuzzer.seeds());
  }

  private static void write(Path folder, String prefix, List<byte[]> seeds) throws IOException {
    Files.createDirectories(folder);
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(folder.resolve(prefix + i), seeds.get(i));
    }
  }

  private static List<byte[]> recognised() {
    Random random = new Random(2);
    byte[] x86 = MachineCode.generate("x86", random, 900);
    byte[] arm64 = MachineCode.generate("arm64", random, 900);
    byte[] picture = Samples.photograph(random, 34);
    byte[] pax = "13 size=1169\n12 path=pax\n22 GNU.sparse.major=1\n".getBytes(ISO_8859_1);
    Tar inner = new Tar().add("", 'L', 9, pax).add("a", picture).add("", 'x', pax.length, pax);
    inner.add("b", picture).add("c", 'S', x86.length, x86);
    List<byte[]> files =
        new ArrayList<>(
            List.of(
                new Tar().add("in", inner.toByteArray()).add("d", picture).toByteArray(),
                Programs.ELF_32.linked("x86", x86),
                Programs.ELF_64.linked("arm64", arm64),
                Programs.PE.linked("x86", x86),
                Programs.universal(
                    Programs.MACH_O.linked("x86", x86), Programs.MACH_O.linked("arm64", arm64)),
                Samples.floatWav(random, 200),
                Samples.jpeg(random, 1500)));
    for (NumberArrays kind : NumberArrays.values()) {
      files.add(kind.generate(random, 300));
    }
    return files;
  }

  private static String fromHex(String hex) {
    return new String(HexFormat.of().parseHex(hex.replace(" ", "")), ISO_8859_1);
  }

  private static List<byte[]> originals() {
    Random random = new Random(1);
    String noise =
        random.ints(1200, 0, 9).mapToObj(Integer::toString).collect(Collectors.joining());
    return Stream.of(
            "abracadabra ".repeat(9),
            noise + noise,
            "a".repeat(13_000) + "b",
            "P6 20 20 255\n" + noise,
            "P7\nWIDTH 9\nHEIGHT 9\nDEPTH 2\nMAXVAL 999\nENDHDR\n" + noise,
            fromHex("424d 00000000 00000000 22000000 14000000 13000000 14000000 0100 1800 00000000")
                + noise,
            "RIFF....WAVEfmt "
                + fromHex("10000000 0100 0200 401f0000 00000000 0400 1000")
                + "data\0\0\0\0"
                + noise)
        .map(text -> text.getBytes(ISO_8859_1))
        .toList();
  }
}
