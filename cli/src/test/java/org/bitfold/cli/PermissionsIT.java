package org.bitfold.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No result lets in anyone whom its source keeps out, and none keeps out more than it must. */
class PermissionsIT extends ProcessTestBase {
  private static final String AS_ANOTHER_USER = "setpriv --reuid 4321 --regid 4321 --clear-groups ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "train-dictionary open f -o out",
        "train-dictionary -o out < f",
        "train-dictionary f -fo out",
        "analyze open f --html out",
        "compare --codec store f --html out",
        "explain --codec huffman f --html out",
        "-o out < f"
      })
  void whatIsMadeOfAPrivateFileIsPrivate(String arguments) throws Exception {
    String earlierResult = arguments.contains("-fo") ? "echo old > out; " : "";
    shell.ok("umask 022; seq 99 > open; chmod 600 f; " + earlierResult + "bitfold " + arguments);
    assertThat(shell.ok("stat -c %a out")).isEqualTo("600\n");
  }

  @Test
  void whatIsMadeOfOpenFilesOrOfNoneFollowsTheUmask() throws Exception {
    shell.ok(
        """
        umask 022; chmod 666 f; bitfold train-dictionary f -o a; bitfold -o b <(cat f)
        chmod 600 f; bitfold explain --codec huffman --text abc --html c < f
        """);
    assertThat(shell.ok("stat -c %a a b c")).isEqualTo("644\n644\n644\n");
  }

  @Test
  void aFolderThatMirrorsAPrivateOneIsPrivate() throws Exception {
    shell.ok(
        "umask 022; mkdir -p d/own/e; cp f d/own/e; chmod 700 d/own; bitfold -r --output-dir o/p d");
    assertThat(shell.ok("stat -c %a o/p o/p/d o/p/d/own o/p/d/own/e"))
        .isEqualTo("755\n755\n700\n755\n");
    assertThat(
            shell.ok("umask 022; cd d/own; bitfold -r --output-dir ../../q .; stat -c %a ../../q"))
        .isEqualTo("700\n");
  }

  @Test
  void aDictionaryThatLeavesThePrivateFolderOfItsSamplesIsPrivate() throws Exception {
    shell.ok(
        """
        umask 022; mkdir -p own/d; cp f own/d/g; chmod 644 own/d/g; chmod 700 own
        bitfold train-dictionary -r own/d -o outside; bitfold train-dictionary -r own/d -o own/inside
        """);
    assertThat(shell.ok("stat -c %a outside own/inside")).isEqualTo("600\n644\n");
  }

  @Test
  void underAnotherGroupOnlyTheRightsThatWouldReachSomeoneNewAreDropped() throws Exception {
    prepareForAnotherUser();
    String modes =
        shell.ok(
            "for m in 644 664 604 755 640; do cp f $m; chmod $m $m; done; chown 4321 640; "
                + AS_ANOTHER_USER
                + "$(cat java) 644 664 604 755 640; stat -c %a {644,664,604,755,640}.bfz");
    assertThat(modes.lines()).containsExactly("644", "644", "600", "755", "600");
  }

  @Test
  void aTargetThatIsOverwrittenInPlaceLosesItsOtherReadersOrIsRefused() throws Exception {
    prepareForAnotherUser();
    shell.ok(
        "mkdir fixed; seq 99999 > fixed/own; echo old > fixed/other; chmod 644 fixed/own;"
            + " chmod 666 fixed/other; chmod 600 f; chown 4321 f fixed/own");
    String compress = AS_ANOTHER_USER + "$(cat java) -qf f -o fixed/";
    assertThat(shell.ok(compress + "own; bitfold -d < fixed/own | cmp f; stat -c %a fixed/own"))
        .isEqualTo("600\n");
    assertThat(shell.fails(1, compress + "other")).contains("cannot write fixed/other");
    assertThat(folder.resolve("fixed/other")).hasContent("old");
  }

  /** That user may not be able to reach the checkout, so the jar is copied. */
  private void prepareForAnotherUser() throws Exception {
    assumeTrue(shell.run(AS_ANOTHER_USER + "true").status() == 0, "only root can change its user");
    shell.ok(
        "chmod 777 .; cp '" + Shell.ROOT + "/cli/target/bitfold.jar' .; chmod 644 bitfold.jar");
    Files.writeString(
        folder.resolve("java"), System.getProperty("java.home") + "/bin/java -jar bitfold.jar");
  }
}
