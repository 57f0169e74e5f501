package org.bitfold.cli.convert;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bitfold.cli.file.Clashes;
import org.bitfold.cli.file.Destination;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.file.Outputs;
import org.bitfold.cli.print.Descriptor;
import org.bitfold.file.ResultFile;
import org.jspecify.annotations.Nullable;

/**
 * Where results go. With neither a file nor a directory, each goes beside its source.
 *
 * @param file takes every result
 * @param remove whether each source is deleted
 */
public record Placement(
    @Nullable Path file, @Nullable Path directory, Outputs outputs, boolean remove) {
  public boolean isStandardOutput(Input input) {
    return file == null ? input.isStandard() : Outputs.leadsTo(file, Descriptor.OUTPUT);
  }

  /**
   * Returns whether a compressed input is left as it is. A place that the user names must get every
   * input.
   */
  boolean leavesCompressedFiles() {
    return file == null && directory == null && !outputs.force();
  }

  /** Looks at all inputs and results together, and refuses what would destroy one of them. */
  Clashes plan(List<Input> inputs, Optional<Input> dictionary, Direction direction)
      throws IOException {
    if (file != null && dictionary.isPresent()) {
      outputs.check(file, dictionary.get());
    }
    Clashes clashes = new Clashes(Stream.concat(inputs.stream(), dictionary.stream()).toList());
    for (Input input : inputs) {
      Path overwritten = input.problem() == null ? overwritten(input, direction) : null;
      if (overwritten != null) {
        clashes.refuseOverwriting(overwritten, input);
      }
    }
    return clashes;
  }

  Destination open(Input input, Direction direction, Clashes clashes) throws IOException {
    if (file != null || input.isStandard()) {
      return outputs.named(file == null ? Outputs.STANDARD : file, input);
    }
    Path target = target(input, direction);
    if (directory != null) {
      ResultFile.createFoldersAbove(target, input.path(), input.depth(), remove);
    }
    if (outputs.force()) {
      // A path such as new/../a leads to a file only once its folders exist.
      clashes.refuseOverwriting(target, input);
    }
    clashes.claim(target);
    return outputs.derived(target, input);
  }

  /** Returns the file whose content this input's result may change, if there is one. */
  private @Nullable Path overwritten(Input input, Direction direction) {
    try {
      if (isStandardOutput(input)) {
        // With "-c * > all.bfz" the shell has emptied that input already, and the rest can be done.
        return Files.size(Descriptor.OUTPUT.path()) > 0 ? Descriptor.OUTPUT.path() : null;
      }
      return file == null && outputs.force() ? target(input, direction) : null;
    } catch (IOException toldInItsTurn) {
      return null;
    }
  }

  private Path target(Input input, Direction direction) throws IOException {
    return direction.resultName(
        input, directory == null ? input.path() : directory.resolve(input.relative()));
  }
}
