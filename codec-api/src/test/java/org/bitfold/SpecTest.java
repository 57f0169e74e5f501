package org.bitfold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.internal.spec.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecTest {
  private final Registry registry = Registry.of(new HalvingCodec());

  @Test
  void caseAndSpacesDoNotMatter() {
    List<Stage> chain = Stage.parse(" Test.HALF : Effort = 7 , mode=FANCY + store ", registry, 3);
    assertThat(chain)
        .extracting(stage -> stage.codec().name())
        .containsExactly("test.half", "store");
    assertThat(chain.get(0).options().integer("effort")).isEqualTo(7);
    assertThat(chain.get(0).options().choice("mode")).isEqualTo("fancy");
  }

  @Test
  void theLevelSetsWhatTheSpecDoesNot() {
    assertThat(Stage.parse("test.half", registry, 8).get(0).options().integer("effort"))
        .isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "stor|did you mean 'store'? choose from: store, test.half",
        "half|did you mean 'test.half'?",
        "test.half:efort=1|did you mean 'effort'?",
        "test.half:effort=10|from 1 to 9",
        "test.half:effort=x|whole number",
        "test.half:mode=fanci|did you mean 'fancy'?",
        "test.half:effort|name=value",
        "test.half:effort=1,effort=2|twice",
        "store+|name is missing",
        "store+auto|cannot be chained",
        "store+store+store+store+store+store+store+store+store|at most 8"
      })
  void aBadSpecSaysWhatIsWrong(String spec, String message) {
    assertThatThrownBy(() -> Stage.parse(spec, registry, 3))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  @Test
  void twoProvidersOfOneNameAreBothNamed() {
    Codec second = new HalvingCodec() {};
    assertThatThrownBy(() -> registry.with(second))
        .hasMessageContainingAll("HalvingCodec", second.getClass().getName());
  }

  @Test
  void autoWithoutItsCodecsSaysWhatToAddOrChoose() {
    assertThatThrownBy(
            () -> Bitfold.compress(new byte[1], Settings.defaults().withRegistry(registry)))
        .hasMessageContainingAll("bitfold-bundle", "store, test.half");
  }
}
