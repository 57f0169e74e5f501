package org.bitfold.cli;

import java.util.Iterator;
import java.util.stream.Stream;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.codec.Codec;

/** What shell completion offers for a spec. */
final class CodecNames implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return Stream.concat(
            Stream.of(Settings.defaults().codec()),
            Registry.installed().codecs().stream().map(Codec::name))
        .iterator();
  }
}
