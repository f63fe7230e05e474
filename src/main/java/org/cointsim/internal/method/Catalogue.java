package org.cointsim.internal.method;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.Spelling;
import org.cointsim.internal.analysis.equation.TabulatedEquation;
import org.cointsim.internal.method.johansen.TabulatedJohansen;
import org.cointsim.internal.simulate.TabulatedTest;
import org.cointsim.model.internal.EquationKind;

/** The tests that the commands know. */
public final class Catalogue {
  private static final List<TabulatedTest> TABULATED =
      Stream.<TabulatedTest>concat(
              Stream.of(new TabulatedJohansen()),
              Arrays.stream(EquationKind.values()).map(TabulatedEquation::new))
          .toList();

  private static final List<String> UNTABULATED = List.of("root-bounds", "common-cycles");

  private Catalogue() {}

  /** The names of the tests that have tables. */
  public static List<String> tabulatedNames() {
    return TABULATED.stream().map(TabulatedTest::name).toList();
  }

  /** The test with a name. Throws {@link InvalidInputException} if none. */
  public static TabulatedTest tabulated(String name) {
    String word = name.strip().toLowerCase(Locale.ROOT);
    if (UNTABULATED.contains(word)) {
      throw new InvalidInputException(
          word
              + " has no table; 'cointsim test "
              + word
              + " DATA' applies it to data, and 'cointsim study' simulates it");
    }
    return TABULATED.stream()
        .filter(test -> test.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(() -> Spelling.unknown("test", name, tabulatedNames()));
  }
}
