package org.bitfold.analysis;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.bitfold.Bitfold;
import org.bitfold.Settings;
import org.bitfold.internal.spec.Blame;
import org.bitfold.internal.spec.Stage;

/** Something to compare: a Bitfold setting, or the yardstick. */
interface Contender {
  String label();

  /** Returns the command line that compresses this way, or nothing for the yardstick. */
  String command();

  byte[] compress(byte[] original) throws IOException;

  byte[] decompress(byte[] packed) throws IOException;

  /** Returns whom to blame for a fault, if the contender runs a third party's code. */
  default Optional<Blame> plugins() {
    return Optional.empty();
  }

  record OfBitfold(Settings settings) implements Contender {
    @Override
    public String label() {
      return settings.codec() + tries() + level();
    }

    @Override
    public String command() {
      return "bitfold compress" + (isAuto() ? "" : " --codec " + spec()) + tries() + level();
    }

    @Override
    public byte[] compress(byte[] original) throws IOException {
      return Bitfold.compress(original, settings);
    }

    @Override
    public byte[] decompress(byte[] packed) throws IOException {
      return Bitfold.decompress(packed, settings);
    }

    @Override
    public Optional<Blame> plugins() {
      List<Stage> chain = new ArrayList<>();
      for (String spec : isAuto() ? settings.tries() : List.of(spec())) {
        chain.addAll(Stage.parse(spec, settings.registry(), settings.level()));
      }
      return Optional.of(Blame.of(chain.stream().map(Stage::codec).toList()))
          .filter(Blame::isPlugin);
    }

    private String spec() {
      return settings.codec().replaceAll("\\s", "");
    }

    private String tries() {
      return settings.tries().stream()
          .map(spec -> " --try " + spec.replaceAll("\\s", ""))
          .collect(Collectors.joining());
    }

    private boolean isAuto() {
      return spec().equalsIgnoreCase("auto");
    }

    private String level() {
      if (settings.isMax()) {
        return " --max";
      }
      return settings.level() == Settings.defaults().level() ? "" : " -" + settings.level();
    }
  }

  record Deflate() implements Contender {
    @Override
    public String label() {
      return "JDK deflate -6";
    }

    @Override
    public String command() {
      return "";
    }

    @Override
    public byte[] compress(byte[] original) throws IOException {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out = new GZIPOutputStream(packed, 1 << 16)) {
        out.write(original);
      }
      return packed.toByteArray();
    }

    @Override
    public byte[] decompress(byte[] packed) throws IOException {
      ByteArrayOutputStream original = new ByteArrayOutputStream();
      try (InputStream in =
          new java.util.zip.GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
        in.transferTo(original);
      }
      return original.toByteArray();
    }
  }
}
