package org.cointsim.internal.simulate.limit;

import java.util.List;
import org.cointsim.engine.internal.Block;
import org.cointsim.internal.simulate.EquationDraws;
import org.cointsim.model.internal.EquationKind;
import org.cointsim.table.internal.TableKey;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaneFunctionalsTest {
  private static List<Functional> cells(List<TableKey> keys) {
    return keys.stream().map(Functional::of).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ADF            | 1      | 0      |  12 |  0 | 37
          ENGLE_GRANGER  | 1..5   | 0      |  31 |  0 | 19
          ENGLE_GRANGER  | 20     | 0      | 196 |  0 |  9
          ENGLE_GRANGER  | 1..3   | 0      |   0 | 50 | 11
          HORVATH_WATSON | 1..4   | 1..4   |  24 |  0 | 13
          HORVATH_WATSON | 20     | 1,7,20 | 196 |  0 |  3
          ARDL_BOUNDS    | 1      | 0..3   |  24 |  0 | 13
          ARDL_BOUNDS    | 1      | 20     | 208 |  0 |  3
          ARDL_BOUNDS    | 1      | 2      |   0 | 41 |  9
          """)
  void agreesWithItsPlainTwin(
      EquationKind kind, String trends, String exogenous, int terms, int steps, int replications) {
    List<TableKey> keys = EquationDraws.keys(kind, trends, exogenous, 0, 0);
    Expansion expansion = terms > 0 ? new Legendre(terms) : new RandomWalk(steps);
    EquationDraws.assertTwins(
        keys,
        new LaneFunctionals(expansion, cells(keys)),
        new PlainFunctionals(expansion, cells(keys)),
        new Block(11, 5, replications));
  }

  @ParameterizedTest
  @CsvSource({"ENGLE_GRANGER, 1..4, 0", "HORVATH_WATSON, 1..4, 1..3", "ARDL_BOUNDS, 1, 0..3"})
  void aCellIsTheSameAloneAsAmongOthers(EquationKind kind, String trends, String exogenous) {
    EquationDraws.assertIndependentOfNeighbours(
        EquationDraws.keys(kind, trends, exogenous, 0, 0),
        keys -> new LaneFunctionals(new Legendre(24), cells(keys)));
  }
}
