package org.bitfold.cli.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.bitfold.SharedDictionary;
import org.bitfold.cli.print.Messages;
import org.bitfold.internal.message.DictionaryFile;

/** The file that holds the dictionary in use. All that is written with it is lost without it. */
public record DictionaryInput(Input file) {
  public SharedDictionary load() throws IOException {
    try {
      if (file.problem() != null) {
        throw file.problem();
      }
      try (InputStream in = file.open()) {
        // One byte more shows a file that is too long, without reading all of it.
        return SharedDictionary.fromBytes(in.readNBytes(DictionaryFile.MAX_SIZE + 1));
      }
    } catch (IOException e) {
      throw new IOException(file.name() + ": " + Messages.reason(e), e);
    }
  }

  public boolean isAt(Path path) {
    return Clashes.isSameFile(file.path(), path);
  }

  /** Returns the inputs, with an error in place of the dictionary itself. */
  public List<Input> keepOutOf(List<Input> inputs) {
    IOException problem =
        new IOException("is the dictionary in use; compressed with itself, it could never be read");
    return inputs.stream()
        .map(
            input ->
                input.isRegularFile() && isAt(input.path())
                    ? Input.unusable(input.name(), problem)
                    : input)
        .toList();
  }
}
