package org.bitfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the installed launcher on a stand-in for Java, which logs its calls and does no work. */
class StartUpArchiveIT extends ProcessTestBase {
  private static final String RUN =
      "JAVA_HOME=$PWD/jdk XDG_CACHE_HOME=$PWD/cache app/bin/bitfold -V";

  @BeforeEach
  void install() throws Exception {
    shell.ok(
        "cp -r '"
            + Shell.ROOT
            + "/cli/src/dist' app; echo jar > app/lib/bitfold.jar; mkdir -p jdk/bin");
    Files.writeString(
        folder.resolve("jdk/bin/java"),
        """
        #!/bin/sh
        case "$*" in
          *rehearse*) echo >> rehearsals; eval "$DURING_THE_REHEARSAL" ;;
          *-Xshare:dump*) for word; do case $word in *ArchiveFile=*) echo x > "${word#*=}"; esac; done ;;
          *) echo "$*" >&9 ;;
        esac
        """);
    shell.ok("chmod +x jdk/bin/java app/bin/bitfold; : > rehearsals");
  }

  @Test
  void itIsMadeAgainOnlyForAnotherJarOrJava() throws Exception {
    shell.ok(RUN + "; TZ=XYZ-9 " + RUN);
    shell.ok("cp -p app/lib/bitfold.jar copy; mv copy app/lib/bitfold.jar; " + RUN);
    assertThat(rehearsals()).isOne();
    shell.ok("cp jdk/bin/java first; echo '# another build' >> jdk/bin/java; " + RUN);
    assertThat(shell.ok("cp first jdk/bin/java; " + RUN)).contains("SharedArchiveFile");
    assertThat(rehearsals()).isEqualTo(2);
    shell.ok(
        "echo JAR > other; touch -r app/lib/bitfold.jar other; mv other app/lib/bitfold.jar; "
            + RUN);
    assertThat(rehearsals()).isEqualTo(3);
  }

  @Test
  void onlyTheNewestFewAreKept() throws Exception {
    shell.ok("for i in 1 2 3 4 5 6; do echo $i > app/lib/bitfold.jar; " + RUN + "; done");
    assertThat(shell.ok("ls cache/bitfold")).hasLineCount(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM", "HUP", "KILL"})
  void aSignalEndsTheFirstRunAndTheNextMakesIt(String signal) throws Exception {
    Shell.Result stopped =
        shell.run(
            "DURING_THE_REHEARSAL='kill -" + signal + " 0' setsid -w env --default-signal " + RUN);
    assertThat(stopped.status()).isNotZero();
    assertThat(stopped.out()).isEmpty();
    assertThat(shell.ok(RUN)).contains("SharedArchiveFile");
    assertThat(shell.ok("ls cache/bitfold")).hasLineCount(1);
  }

  @Test
  void aFailureIsTriedAgainAfterADay() throws Exception {
    assertThat(shell.ok("DURING_THE_REHEARSAL=false " + RUN + "; " + RUN))
        .hasLineCount(2)
        .doesNotContain("SharedArchiveFile");
    assertThat(shell.ok("touch -d '2 days ago' cache/bitfold/*; " + RUN))
        .contains("SharedArchiveFile");
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_TOOL_OPTIONS=-XX:AOTMode=auto", "JAVA_OPTS=-XX:AOTCache=own.aot"})
  void itGivesWayToTheUsersOwn(String setting) throws Exception {
    assertThat(shell.ok(RUN + " > /dev/null; " + setting + " " + RUN))
        .contains("-jar")
        .doesNotContain("SharedArchiveFile");
  }

  private long rehearsals() throws IOException {
    return Files.size(folder.resolve("rehearsals"));
  }
}
