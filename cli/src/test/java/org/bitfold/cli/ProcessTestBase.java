package org.bitfold.cli;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a shell in a folder that holds the text file {@code f}. */
@Timeout(120)
abstract class ProcessTestBase {
  @TempDir Path folder;
  Shell shell;

  @BeforeEach
  void createFile() throws Exception {
    shell = new Shell(folder);
    shell.ok("seq 20000 > f");
  }
}
