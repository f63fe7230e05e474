package org.cointsim.internal.method.johansen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cointsim.internal.simulate.SamplerDraws.draw;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.model.JohansenCases;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.limit.Expansion;
import org.cointsim.internal.simulate.limit.Legendre;
import org.cointsim.internal.simulate.limit.PlainMoments;
import org.cointsim.internal.simulate.limit.RandomWalk;
import org.cointsim.internal.simulate.limit.VariableDraws;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Ranges;
import org.cointsim.model.Case;
import org.cointsim.model.Statistic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaneJohansenTest {
  /** Every statistic of every case that exists, for some sizes. */
  static List<TableKey> keys(String trends, String exogenous) {
    List<TableKey> keys = new ArrayList<>();
    for (Case deterministic : JohansenCases.ALL) {
      for (int k : Ranges.parse(exogenous)) {
        for (int g :
            k == 0 || JohansenCases.allowsExogenous(deterministic)
                ? Ranges.parse(trends)
                : List.<Integer>of()) {
          keys.add(TabulatedJohansen.key(Statistic.TRACE, deterministic, g, k));
          keys.add(TabulatedJohansen.key(Statistic.MAXEIG, deterministic, g, k));
        }
      }
    }
    return keys;
  }

  private static List<JohansenCell> cells(String trends, String exogenous) {
    return keys(trends, exogenous).stream().map(JohansenCell::of).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1      | 0     |   3 |   0 | 101
      1..2   | 0     |   4 |   0 |   1
      1..12  | 0     |  76 |   0 | 256
      1..5   | 0..4  |  31 |   0 |  37
      2      | 13    |  40 |   0 |  33
      50     | 0     | 250 |   0 |   9
      100    | 0     | 300 |   0 |   3
      1      | 99    | 301 |   0 |   3
      1..7   | 0,2   |   0 | 101 |  45
      3      | 0     |   0 |  10 |  45
      """)
  void agreesWithItsPlainTwin(
      String trends, String exogenous, int terms, int steps, int replications) {
    List<JohansenCell> cells = cells(trends, exogenous);
    Expansion expansion = terms > 0 ? new Legendre(terms) : new RandomWalk(steps);
    Block block = new Block(11, 5, replications);
    double[][] lanes = draw(new LaneJohansen(expansion, cells), cells.size(), block);
    double[][] plain = draw(new PlainJohansen(expansion, cells), cells.size(), block);
    for (int c = 0; c < cells.size(); c++) {
      assertThat(lanes[c]).as("%s", cells.get(c)).containsExactly(plain[c], within(1e-9));
    }
  }

  @Test
  void aCellIsTheSameAloneAsAmongOthers() {
    List<JohansenCell> cells = cells("1..5", "0,2");
    Block block = new Block(3, 0, 40);
    double[][] together = draw(new LaneJohansen(new Legendre(24), cells), cells.size(), block);
    for (int c = 0; c < cells.size(); c++) {
      double[][] alone = draw(new LaneJohansen(new Legendre(24), List.of(cells.get(c))), 1, block);
      assertThat(alone[0]).as("%s", cells.get(c)).containsExactly(together[c]);
    }
  }

  @Test
  void aBlockDoesNotDependOnTheOnesBefore() {
    List<JohansenCell> cells = cells("1..4", "0");
    Sampler used = new LaneJohansen(new Legendre(21), cells);
    draw(used, cells.size(), new Block(3, 0, 77));
    Block block = new Block(3, 1, 50);
    assertThat(draw(used, cells.size(), block))
        .isDeepEqualTo(draw(new LaneJohansen(new Legendre(21), cells), cells.size(), block));
  }

  /** Itô's lemma: A + A' = W(1) W(1)' − I, and W(1) is ξ_0. */
  @Property(seed = "1", tries = 30)
  void momentsObeyItosLemma(@ForAll long seed, @ForAll @IntRange(min = 6, max = 40) int terms) {
    Legendre legendre = new Legendre(terms);
    PlainMoments moments =
        PlainMoments.next(legendre, VariableDraws.of(legendre, new Block(seed, 0, 1), 4));
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 4; j++) {
        assertThat(moments.a(0).get(i, j) + moments.a(0).get(j, i))
            .isCloseTo(
                moments.increment(0, i) * moments.increment(0, j) - (i == j ? 1 : 0),
                within(1e-12));
      }
    }
  }
}
