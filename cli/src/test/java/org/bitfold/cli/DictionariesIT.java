package org.bitfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DictionariesIT extends ProcessTestBase {
  @BeforeEach
  void train() throws Exception {
    shell.ok(
        """
        mkdir in; seq -f '{"order":%g,"status":"waiting for payment","currency":"EUR"}' 100 199 > all
        split -l 1 all in/; bitfold train-dictionary -r in -o d --size 2K
        """);
  }

  @Test
  void filesWrittenWithADictionaryAreListedWithItAndNeedIt() throws Exception {
    String id = shell.ok("sha256sum d").substring(0, 12);
    String listed =
        shell.ok(
            """
            cp -r in was; bitfold compress -D d --rm -r in; cp in/aa.bfz one.bfz
            bitfold list --json one.bfz; bitfold -dr --rm --dictionary d in; diff -r in was
            """);

    assertThat(listed).containsPattern("\"dictionaries\" : \\[\\s*\"" + id).contains("dict-" + id);
    assertThat(shell.fails(1, "bitfold -d one.bfz")).contains("missing dictionary", id, "-D FILE");
    assertThat(shell.fails(1, "head -c 99 d > cut; bitfold test -D cut one.bfz"))
        .contains("cut: the dictionary is damaged");
    assertThat(shell.names()).doesNotContain("one");
  }

  @Test
  void theDictionaryIsNeverLockedInByItselfOrReplaced() throws Exception {
    shell.ok(
        "cp d was; cp d copy; bitfold -D d --rm all copy; bitfold -dc copy.bfz | cmp d; cp all.bfz d.bfz");
    for (String command : List.of("-f -o d f", "-df d.bfz", "recover -f -o d all.bfz")) {
      assertThat(shell.fails(1, "bitfold -D d " + command)).contains("input");
    }
    assertThat(shell.fails(1, ": > empty; bitfold train-dictionary empty -f -o d"))
        .contains("empty");
    shell.ok("cmp d was");
  }
}
