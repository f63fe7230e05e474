package org.cointsim.internal.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.analysis.equation.EquationAnalysis;
import org.cointsim.internal.analysis.equation.EquationTables;
import org.cointsim.internal.method.Catalogue;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.text.Lists;

/** Finds a test by whatever stands for it: a name of the catalogue, a file, or a file's text. */
public final class Tests {
  /** The tests that ship as files, in the order of the help. */
  public static final List<Analysis> FILES =
      Stream.of(
              "dickey-fuller-f",
              "fourier-adf",
              "fourier-kpss",
              "kss",
              "lee-strazicich",
              "hegy",
              "gsadf",
              "enders-siklos",
              "fourier-ardl",
              "nardl",
              "ips",
              "cips")
          .<Analysis>map(
              name -> new EquationAnalysis(new TestFile(name, name + TestFile.SUFFIX, "")))
          .toList();

  /** Every test that has a name. */
  public static final List<Analysis> ALL = Lists.joined(Catalogue.TESTS, FILES);

  private Tests() {}

  /** Whether a word stands for a test that a user has stated. */
  public static boolean isStated(String word) {
    return word.contains("\n") || word.endsWith(TestFile.SUFFIX);
  }

  /** Whether it stands for a test with tables. */
  public static boolean isTabulated(String word) {
    return isStated(word)
        || ALL.stream().anyMatch(test -> test.name().equals(word) && test.tables().isPresent());
  }

  /** The test that a word stands for. Throws {@link InvalidInputException} if there is none. */
  public static Analysis named(String word) {
    if (!isStated(word)) {
      return Catalogue.named("test", word, ALL);
    }
    return new EquationAnalysis(
        word.contains("\n")
            ? new TestFile("definition", "definition", word)
            : TestFile.of(Values.path(word)));
  }

  /** The same in a config, beside which a file is sought first. */
  static Analysis named(String word, Path config) {
    boolean beside =
        !word.contains("\n")
            && isStated(word)
            && Files.exists(config.resolveSibling(Values.path(word)));
    return named(beside ? config.resolveSibling(word).toString() : word);
  }

  /** Its tables. Throws {@link InvalidInputException} if it has none. */
  public static TabulatedTest tabulated(String word) {
    Analysis test = named(word);
    return test.tables()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    test.name()
                        + " has no table; 'cointsim test "
                        + test.name()
                        + " DATA' applies it to data, and 'cointsim study' simulates it"));
  }

  /** The test that a stored table with a name and a command carries, if it does. */
  public static Optional<TabulatedTest> carried(String name, String command) {
    return TestFile.carried(name, command).map(file -> new EquationTables(file.define()));
  }

  /** The tables of a stored run. */
  public static TabulatedTest stored(String name, String command) {
    return carried(name, command).orElseGet(() -> tabulated(name));
  }
}
