package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  /** So long a run that a test would never end if its check came after the simulation. */
  private static final String ENDLESS = "simulate johansen --replications 1e12";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ""                                                 | Usage: cointsim
      simulat johansen                                   | did you mean 'simulate'
      simulate                                           | name a test or a config
      simulate johanson                                  | did you mean 'johansen'
      simulate missing.toml                              | no such file
      simulate johansen --case cnst                      | did you mean 'const'
      simulate johansen --case 3                         | ambiguous
      simulate johansen --case const,                    | unknown case ''
      simulate johansen --case const --exogenous 0..1    | const_nodrift or rtrend
      simulate johansen --case trend --exogenous 1       | const_nodrift or rtrend
      simulate johansen --trend 3                        | did you mean '--trends'
      simulate johansen --trends --seed 1                | --trends needs a value
      simulate johansen --seed                           | --seed needs a value
      simulate johansen --seed 1 --seed 2                | once
      simulate johansen --trends 1 2                     | unexpected argument '2'
      simulate johansen --trends 0                       | must be 1 or more
      simulate johansen --trends 5..1                    | write 1..5
      simulate johansen --trends 1-5                     | 1..12
      simulate johansen --trends 101                     | at most 100
      simulate johansen --trends 1..999999999            | at most 100
      simulate johansen --trends 93 --exogenous 8        | at most 100
      simulate johansen --levels 5                       | 0.05 for 5%
      simulate johansen --levels 0                       | not between 0 and 1
      simulate johansen --levels 1                       | not between 0 and 1
      simulate johansen --levels -0.05                   | not between 0 and 1
      simulate johansen --levels NaN                     | not a number
      simulate johansen --levels 1e-300                  | for any table
      simulate johansen --replications 999               | --replications 1000 or more
      simulate johansen --replications 0                 | from 100 to
      simulate johansen --replications 1000.5            | whole number
      simulate johansen --replications 1e999999999       | whole number
      simulate johansen --threads 0                      | from 1 to
      simulate johansen --terms 13                       | from 14 to
      simulate johansen --steps 15                       | from 16 to
      simulate johansen --steps 2000000000               | from 16 to
      simulate johansen --steps 400 --terms 40           | only one
      simulate johansen --format xml                     | unknown format
      simulate johansen --force=no                       | takes no value
      table johansen --levels 1e-8                       | too extreme
      table johansen --trends 100 --levels 0.00001       | too extreme
      table johansen --from missing.h5                   | no such file
      table johansen --from pom.xml                      | not a cointsim table
      table johansen --from src                          | is a folder
      pvalue johansen --case const --trends 1 3          | needs --statistic
      pvalue johansen --statistic trace --case all --trends 1 3     | one distribution
      pvalue johansen --statistic trace --case none --trends 1      | one value
      pvalue johansen --statistic trace --case none --trends 1 NaN  | not a number
      pvalue johansen --statistic trace --case none --trends 1 3,84 | not a number
      pvalue johansen --statistic trace --case none --trends 1 @x   | not a number
      """)
  void isRefusedWithItsCause(String line, String phrase) {
    Run.of(folder, line).assertRefused(phrase);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anOutputThatCannotBeWrittenIsFoundFirst() throws IOException {
    Path file = Files.writeString(folder.resolve("mine.h5"), "mine");
    Run.of(folder, ENDLESS, "--out", file).assertRefused("exists", "--force");
    Run.of(folder, ENDLESS, "--out", folder.resolve("no/t.h5"))
        .assertRefused("cannot write", "no such file or folder");
    Run.of(folder, ENDLESS, "--out", file.resolve("t.h5")).assertRefused("cannot write");
    Run.of(folder, ENDLESS, "--out", folder.resolve("x".repeat(300))).assertRefused("cannot write");
    Run.of(folder, ENDLESS, "--force", "--out", folder).assertRefused("folder");
    Run.of(folder, ENDLESS, "--force", "--out", file, "--format", "xml").assertRefused("format");
    assertThat(file).hasContent("mine");
    assertThat(folder.toFile().list()).containsExactly("mine.h5");
  }
}
