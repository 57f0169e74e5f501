package org.bitfold.conformance.twin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads examples from the pages in docs/format. */
public final class FormatPage {
  private FormatPage() {}

  public static String read(String name) throws IOException {
    return Files.readString(Path.of("../docs/format/" + name + ".md"));
  }

  /** The bytes of the first listing under a heading. */
  public static byte[] listing(String name, String heading) throws IOException {
    Matcher listing = Pattern.compile("(?s)## " + heading + ".*?```(.*?)```").matcher(read(name));
    assertThat(listing.find()).as("the page has a worked example").isTrue();
    // Three spaces or more part a line's bytes from its remark, which may start like hex.
    Matcher line =
        Pattern.compile("(?m)^ *[0-9a-f]{2}( {1,2}[0-9a-f]{2}\\b)*").matcher(listing.group(1));
    StringBuilder hex = new StringBuilder();
    while (line.find()) {
      hex.append(line.group().replace(" ", ""));
    }
    return HexFormat.of().parseHex(hex);
  }
}
