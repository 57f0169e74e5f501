package org.bitfold.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bitfold.Bitfold;
import org.bitfold.MessageCoder;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.SharedDictionary;
import org.bitfold.codec.Codec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that every later release must open. Add to them; never change or remove one. */
class FixturesTest {
  private static final Path FOLDER = Path.of("src/test/fixtures");

  /** Each line is the SHA-256 of the content, two spaces, and the file. */
  static Stream<Arguments> fixtures() throws IOException {
    return Files.readAllLines(FOLDER.resolve("CONTENTS.sha256")).stream()
        .map(line -> Arguments.of(line.substring(66), line.substring(0, 64)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("fixtures")
  void opensWholeInEveryWay(String name, String digest)
      throws IOException, NoSuchAlgorithmException {
    Path file = FOLDER.resolve(name);
    byte[] content = Bitfold.decompress(Files.readAllBytes(file));
    assertThat(MessageDigest.getInstance("SHA-256").digest(content))
        .isEqualTo(HexFormat.of().parseHex(digest));
    assertThat(Bitfold.list(file).originalSize()).isEqualTo(content.length);
    try (InputStream in = Channels.newInputStream(Bitfold.open(file))) {
      assertThat(in.readAllBytes()).isEqualTo(content);
    }
    ByteArrayOutputStream recovered = new ByteArrayOutputStream();
    assertThat(Bitfold.recover(file, Channels.newChannel(recovered), Settings.defaults()).losses())
        .isEmpty();
    assertThat(recovered.toByteArray()).isEqualTo(content);
  }

  /** Each line has a content's SHA-256, two spaces, and a message or a stream in hexadecimal. */
  @Test
  void messagesAndStreamsOpenWithTheirDictionary() throws IOException, NoSuchAlgorithmException {
    Path folder = FOLDER.resolve("dictionary");
    SharedDictionary dictionary =
        SharedDictionary.fromBytes(Files.readAllBytes(folder.resolve("orders.dict")));
    Settings settings = Settings.defaults().withDictionary(dictionary);
    MessageCoder coder = MessageCoder.of(settings);
    for (String file : List.of("messages.txt", "streams.txt")) {
      List<String> lines = Files.readAllLines(folder.resolve(file));
      assertThat(lines).isNotEmpty();
      for (String line : lines) {
        byte[] packed = HexFormat.of().parseHex(line.substring(66));
        byte[] content =
            file.equals("messages.txt")
                ? coder.decompress(packed)
                : Bitfold.decompress(packed, settings);
        assertThat(MessageDigest.getInstance("SHA-256").digest(content))
            .isEqualTo(HexFormat.of().parseHex(line, 0, 64));
      }
    }
  }

  @Test
  void everyCodecHasOneAndEveryOneIsListed() throws IOException {
    Set<String> used = new HashSet<>();
    try (Stream<Path> all = Files.list(FOLDER)) {
      List<Path> files = all.filter(file -> file.toString().endsWith(".bfz")).toList();
      assertThat(fixtures()).hasSameSizeAs(files);
      for (Path file : files) {
        Bitfold.list(file).codecs().forEach(chain -> used.addAll(List.of(chain.split("\\+"))));
      }
    }
    assertThat(used).containsAll(Registry.installed().codecs().stream().map(Codec::name).toList());
  }
}
