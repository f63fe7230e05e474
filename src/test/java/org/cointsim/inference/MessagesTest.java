package org.cointsim.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.cointsim.InvalidInputException;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.internal.cli.Run;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A Java caller has no flags to give, so no message may name one. */
class MessagesTest {
  private static final Series DATA = Samples.DENMARK;

  static Stream<ThrowingCallable> mistakes() {
    return Stream.of(
        () -> EquationTest.adf().test(DATA),
        () -> EquationTest.engleGranger().test(DATA.select("LRM")),
        () -> EquationTest.phillipsOuliaris().with(Lags.chosenBy(Criterion.AIC)),
        () -> EquationTest.horvathWatson().test(DATA),
        () -> EquationTest.kpss().with(Method.WILD),
        () -> EquationTest.ardlBounds().test(DATA.slice(0, 6)),
        () -> EquationTest.ardlBounds().with(EquationCase.CONST_DRIFT),
        () -> Series.read(Path.of("examples/absent.csv")),
        () -> DATA.select("absent"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void anErrorNamesNoFlag(ThrowingCallable mistake) {
    assertThatThrownBy(mistake)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageNotContaining("--");
  }

  @Test
  void aNoticeNamesAFlagOnlyOnTheCommandLine(@TempDir Path cache) {
    assertThat(EquationTest.adf().test(Samples.PPP.select("p")).notices())
        .isNotEmpty()
        .noneMatch(notice -> notice.contains("--"));
    assertThat(Run.of(cache, "test adf examples/ppp.csv --columns p").output()).contains("--case");
  }
}
