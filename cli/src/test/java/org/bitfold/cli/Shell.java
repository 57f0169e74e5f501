package org.bitfold.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** Runs shell commands against the packaged program, in a scratch folder. */
record Shell(Path folder) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  record Result(int status, String out, String err) {}

  Process start(String script) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-c", "set -o pipefail; " + script).directory(folder.toFile());
    builder.environment().merge("PATH", ROOT.toString(), (path, root) -> root + ":" + path);
    builder.environment().remove("BITFOLD_PLUGINS");
    builder.environment().put("TERM", "xterm");
    // This build made the jar, so the launcher must not start another.
    Files.write(ROOT.resolve("cli/target/launcher.stamp"), new byte[0]);
    return builder.start();
  }

  Result run(String script) throws IOException, InterruptedException {
    Process process = start(script);
    process.getOutputStream().close();
    FutureTask<byte[]> errors = new FutureTask<>(process.getErrorStream()::readAllBytes);
    new Thread(errors).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    try {
      return new Result(process.waitFor(), out, new String(errors.get(), UTF_8));
    } catch (ExecutionException e) {
      throw new IOException(e);
    }
  }

  /** Runs a script in which every command must succeed, and returns its output. */
  String ok(String script) throws IOException, InterruptedException {
    Result result = run("set -e; " + script);
    assertThat(result.status()).as("%s%n%s", script, result.err()).isZero();
    return result.out();
  }

  /** Runs a script that must end in this status with one line of error, and returns that line. */
  String fails(int status, String script) throws IOException, InterruptedException {
    Result result = run(script);
    assertThat(result.status()).as("%s%n%s", script, result.err()).isEqualTo(status);
    assertThat(result.err()).hasLineCount(1).startsWith("bitfold: ");
    return result.err();
  }

  List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
