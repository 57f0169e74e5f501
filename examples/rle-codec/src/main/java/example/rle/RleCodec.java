package example.rle;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Option;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/** Run-length coding. A payload is pieces: a count of bytes and those bytes, or a count and one. */
@AutoService(Codec.class)
public final class RleCodec implements Codec {
  @Override
  public String name() {
    return "example.rle";
  }

  @Override
  public String description() {
    return "Run-length coding";
  }

  @Override
  public List<Option> options() {
    return List.of(Option.integer("min", 2, 255, 4, "the shortest run worth coding"));
  }

  @Override
  public Encoder encoder(Options options) {
    int min = options.integer("min");
    return (block, payload) -> {
      byte[] bytes = block.array();
      for (int start = block.position(), end = start; start < block.limit(); start = end) {
        while (end < block.limit() && bytes[end] == bytes[start]) {
          end++;
        }
        if (end - start >= min) {
          writePlain(block.readSlice(start - block.position()), payload);
          payload.writeVarint(2L * (end - start) + 1);
          payload.writeByte(bytes[start]);
          block.skip(end - start);
        }
      }
      writePlain(block, payload);
    };
  }

  private static void writePlain(Source bytes, Sink payload) throws IOException {
    if (bytes.hasRemaining()) {
      payload.writeVarint(2L * bytes.remaining());
      payload.write(bytes);
    }
  }

  @Override
  public Decoder decoder() {
    return (payload, block) -> {
      while (block.remaining() > 0) {
        int piece = payload.readVarint("a piece's header", 2, 2 * block.remaining() + 1);
        if (piece % 2 == 0) {
          block.write(payload.readSlice(piece / 2));
        } else {
          int value = payload.readByte();
          for (int i = 0; i < piece / 2; i++) {
            block.writeByte(value);
          }
        }
      }
    };
  }
}
