package org.bitfold.cli.option;

import java.util.List;
import java.util.Optional;

/** The flags of gzip and zstd that Bitfold lacks, each with what to do instead. */
public final class ForeignFlags {
  private static final String TABLE =
      """
      -a --ascii: convert line ends with dos2unix or unix2dos
      -L --license: use -V for the version
      -N --name: no name is stored, so use tar -I bitfold to keep names
      --synchronous: run sync on the result; --rm syncs before it deletes
      --rsyncable --adapt: choose a level from -1 to -9, and leave it out
      --long: use --block-size, up to 64M, to find repeats that lie far apart
      -B --target-compressed-block-size: use --block-size
      --single-thread --auto-threads: use -T N
      -M --memory --memlimit --memlimit-decompress: use JAVA_OPTS=-Xmx512m for the heap, or --max-output for the result
      -C --check --no-check: a .bfz always has checksums, so leave it out
      --content-size --no-content-size --stream-size --size-hint: sizes are stored as they come, so leave it out
      --sparse: a file gets holes by default, so name one with -o
      --pass-through: use -dcf
      --no-pass-through: leave out -f
      --progress: use -v, on a terminal
      --no-progress --silent: use -q
      --filelist: use xargs
      --output-dir-flat --output-dir-mirror: use --output-dir
      --exclude-compressed: -r skips files with the suffix of Bitfold's results, such as .bfz
      --patch-from: compress both files as one, with tar -I bitfold
      --no-dictID --dictID: a dictionary is always named by a hash of its content, so leave it out
      --maxdict: use bitfold train-dictionary --size
      --train --train-cover --train-fastcover --train-legacy: use bitfold train-dictionary
      -b -e -i --priority: use bitfold compare
      --zstd --show-default-cparams: use --codec; bitfold codecs shows the options
      --compress-literals --no-compress-literals --row-match-finder --no-row-match-finder: use --codec
      --asyncio --no-asyncio --trace: leave it out
      """;

  private ForeignFlags() {}

  public static Optional<String> adviceFor(String flag) {
    return TABLE
        .lines()
        .map(line -> line.split(": ", 2))
        .filter(row -> List.of(row[0].split(" ", -1)).contains(flag))
        .map(row -> row[1])
        .findFirst();
  }
}
