package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.cointsim.internal.cli.batch.Dialect;
import org.cointsim.internal.text.Remedy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DialectTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          PYTHON | --lags and --diff-lags set the same thing | `lags` and `diff_lags` set the same thing
          PYTHON | add --force to replace it | add `force=True` to replace it
          R | add --force to replace it | add `force = TRUE` to replace it
          JSON | such as --lags 2. | such as "lags": 2.
          SHELL | such as --lags 2 | such as --lags 2
          PYTHON | leave --log out | leave `log` out
          PYTHON | --method finite or bootstrap | `method="finite"` or bootstrap
          PYTHON | --columns can include it | `columns` can include it
          PYTHON | --from: cannot read a--b.h5 | `from_`: cannot read a--b.h5
          R | like --vectors "1,0;0,1" | like `vectors = "1,0;0,1"`
          R | as in --levels 0.05,0.01; or | as in `levels = "0.05,0.01"`; or
          PYTHON | did you mean '--max-lags'? Choose from: --case, --lags | did you mean 'max_lags'? Choose from: `case`, `lags`
          PYTHON | as in 'cointsim pvalue adf --case const --log 2.5' | as in `pvalue("adf", 2.5, case="const", log=True)`
          PYTHON | start java with --add-modules jdk.incubator.vector | start java with --add-modules jdk.incubator.vector
          R | see 'cointsim test adf --help' | see `cointsim_help("test", "adf")`
          R | give it to 'cointsim merge' | give it to `cointsim_merge()`
          R | cointsim test adf 'a b.csv' c.csv --columns 2 --log | test("adf", c("a b.csv", "c.csv"), columns = "2", log = TRUE)
          PYTHON | Replay it with: cointsim generate config --cell 2. | Replay it with: cointsim.generate(config, cell=2).
          PYTHON | cointsim analyse a.csv b.csv --seasons 4 | cointsim.analyse(["a.csv", "b.csv"], seasons=4)
          """)
  void flagsBecomeTheCallersArguments(Dialect dialect, String message, String expected) {
    assertThat(dialect.word(message, Program::everyOption)).isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource(Remedy.class)
  void noRemedyKeepsAFlag(Remedy remedy) {
    assertThat(Dialect.PYTHON.word(Remedy.withFlags(remedy.toString()), Program::everyOption))
        .doesNotContain("--");
  }
}
