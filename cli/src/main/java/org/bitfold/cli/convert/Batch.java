package org.bitfold.cli.convert;

import java.io.IOException;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.print.Descriptor;
import org.bitfold.cli.print.Messages;
import org.bitfold.cli.print.Progress;

/**
 * Inputs that are worked on in turn, under one progress bar. One failure does not stop the rest.
 */
public record Batch(List<Input> inputs, Messages messages) {
  /** Work on one input. */
  public interface Action {
    void run(Input input, Progress progress) throws IOException;
  }

  public void forEach(Action action) throws IOException {
    forEach(true, action);
  }

  public void forEach(boolean withBar, Action action) throws IOException {
    LongSummaryStatistics sizes = inputs.stream().mapToLong(Input::size).summaryStatistics();
    boolean typed = inputs.stream().anyMatch(Input::isStandard) && Descriptor.INPUT.isTerminal();
    String name = inputs.size() == 1 ? inputs.get(0).name() : inputs.size() + " files";
    long total = sizes.getMin() < 0 ? -1 : sizes.getSum();
    try (Progress progress = new Progress(name, total, withBar && !typed && !messages.isQuiet())) {
      for (Input input : inputs) {
        try {
          if (input.problem() != null) {
            throw input.problem();
          }
          action.run(input, progress);
        } catch (Descriptor.ClosedPipeException | UsageException endsTheRun) {
          throw endsTheRun;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
          messages.fail(input.name(), e);
        }
      }
    }
  }
}
