package example.guess;

import java.io.IOException;
import java.util.Optional;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Meter;

/** Measures what guessing achieves without entropy coding: a bit a byte, and 8 more for a miss. */
final class MissMeter implements Meter {
  private final Guesser guesser = new Guesser();
  private long bits;

  @Override
  public void update(Source bytes) throws IOException {
    while (bytes.hasRemaining()) {
      int value = bytes.readByte();
      bits += value == guesser.guess() ? 1 : 1 + Byte.SIZE;
      guesser.learn(value);
    }
  }

  @Override
  public double bits() {
    return bits;
  }

  @Override
  public Optional<String> measureName() {
    return Optional.of("guesses and misses");
  }
}
