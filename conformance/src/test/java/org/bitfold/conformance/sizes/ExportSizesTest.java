package org.bitfold.conformance.sizes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.bitfold.Settings;
import org.bitfold.conformance.Corpus;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds {@code auto} to its sizes on data as other programs write it. */
class ExportSizesTest {
  /** Each row has the size with {@code xz -6}, and the share of that which the default may take. */
  @ParameterizedTest
  @CsvSource({
    "alaska.geojson, 201432, 0.82",
    "blast.xml, 78072, 0.89",
    "chinook.sqlite, 221852, 0.60",
    "genotypes.vcf, 16624, 0.93",
    "metrics.prom, 41580, 1.02",
    "protein.cif, 208432, 0.59",
    "protein.pdb, 186900, 0.58",
    "reads.fastq, 56508, 0.99",
    "residuals.csv, 15784, 0.55"
  })
  void theDefaultIsAtMostAboutXz(String name, int xz, double share) throws IOException {
    assertThat((double) Corpus.size(Corpus.path("exports/" + name), Settings.defaults()) / xz)
        .isLessThan(share);
  }
}
