package org.bitfold.conformance.twin.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitfold.CorruptDataException;
import org.bitfold.NewerVersionException;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.InvalidDataException;
import org.bitfold.conformance.twin.LaterVersionException;
import org.bitfold.conformance.twin.Payload;
import org.bitfold.conformance.twin.Product;

/** The product's decoder and the twin of one dialect, side by side. */
final class RecordsDecoders {
  enum Outcome {
    RESTORED,
    INVALID,
    LATER_VERSION
  }

  @SuppressWarnings("ArrayRecordComponent") // Results are never compared as wholes.
  private record Result(Outcome outcome, String why, byte[] block) {
    Result(Outcome outcome, Exception refusal) {
      this(outcome, refusal.getMessage(), new byte[0]);
    }
  }

  /** What the twin met in the payloads that were restored. */
  final Set<String> met = new HashSet<>();

  private final RecordsDialect dialect;
  // One decoder for all payloads, so that state left by one would show in the next.
  private final Decoder decoder;
  private final Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);

  RecordsDecoders(RecordsDialect dialect) {
    this.dialect = dialect;
    decoder = Product.codec(dialect.codec()).decoder();
  }

  int count(Outcome outcome) {
    return counts.getOrDefault(outcome, 0);
  }

  boolean restore(Payload payload) throws IOException {
    return outcome(payload) == Outcome.RESTORED;
  }

  /** Asserts that both restore it alike, and returns the block. */
  byte[] block(Payload payload) throws IOException {
    Result result = agreed(payload);
    assertThat(result.outcome()).as(result.why()).isEqualTo(Outcome.RESTORED);
    return result.block();
  }

  /** Asserts that they agree. Over padding and spare bytes the product may go either way. */
  Outcome outcome(Payload payload) throws IOException {
    return agreed(payload).outcome();
  }

  private Result agreed(Payload payload) throws IOException {
    Result product = product(payload);
    boolean strict = product.outcome() == Outcome.INVALID;
    Result twin =
        twin(strict ? new Cursor(payload.bytes) : Cursor.lenient(payload.bytes), payload.n);
    if (twin.outcome() == Outcome.INVALID && stoppedAtAnUndefinedTag(product)) {
      // A payload with both faults may be refused for either.
      return twin;
    }
    assertThat(product.outcome())
        .as(() -> "product: " + product.why() + "; twin: " + twin.why() + "; " + describe(payload))
        .isEqualTo(twin.outcome());
    assertThat(Arrays.mismatch(product.block(), twin.block()))
        .as(() -> "the first byte that differs in " + describe(payload))
        .isEqualTo(-1);
    counts.merge(twin.outcome(), 1, Integer::sum);
    return twin;
  }

  private boolean stoppedAtAnUndefinedTag(Result product) {
    Matcher tag = Pattern.compile("list tag (\\d+)").matcher(product.why());
    return dialect == RecordsDialect.COLUMNS
        && product.outcome() == Outcome.LATER_VERSION
        && tag.find()
        && !dialect.definesTag(Integer.parseInt(tag.group(1)));
  }

  private Result twin(Cursor in, int n) {
    RecordsTwin twin = new RecordsTwin(dialect);
    try {
      byte[] block = twin.decode(in, n);
      in.expectNoSpareBytes("the payload");
      met.addAll(twin.met());
      return new Result(Outcome.RESTORED, "restored", block);
    } catch (InvalidDataException refused) {
      return new Result(Outcome.INVALID, refused);
    } catch (LaterVersionException stopped) {
      return new Result(Outcome.LATER_VERSION, stopped);
    }
  }

  private Result product(Payload payload) throws IOException {
    byte[] block = new byte[payload.n];
    Sink sink = Sink.into(block, 0, block.length);
    try {
      decoder.decode(Source.of(payload.bytes), sink);
    } catch (CorruptDataException refused) {
      return new Result(Outcome.INVALID, refused);
    } catch (NewerVersionException stopped) {
      return new Result(Outcome.LATER_VERSION, stopped);
    } catch (RuntimeException other) {
      throw new AssertionError("the product fails on " + describe(payload), other);
    }
    assertThat(sink.remaining()).as("bytes left unwritten").isZero();
    return new Result(Outcome.RESTORED, "restored", block);
  }

  private static String describe(Payload payload) {
    return payload.n + " bytes from " + HexFormat.of().formatHex(payload.bytes);
  }
}
