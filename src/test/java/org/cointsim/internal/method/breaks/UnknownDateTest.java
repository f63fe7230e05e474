package org.cointsim.internal.method.breaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.inference.EquationTest;
import org.cointsim.internal.analysis.equation.EquationTables;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.EquationDraws;
import org.cointsim.internal.table.TableKey;
import org.cointsim.model.BreakModel;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnknownDateTest {
  private static Series data(String file, String columns) {
    return Series.read(Path.of("examples/" + file + ".csv"), columns.split(" ", -1));
  }

  private static void assertLeast(
      EquationTest.Result result, Series data, String statistic, double value, int rowsBefore) {
    assertThat(result.outcome(statistic).value()).isCloseTo(value, within(1e-6));
    assertThat(result.breakDate(statistic)).contains(data.label(rowsBefore));
  }

  /** Expected: arch and statsmodels. */
  @ParameterizedTest
  @CsvSource({
    "denmark, LRM, LEVEL, -3.72192929, 37",
    "denmark, LRM, TREND, -4.9777811, 33",
    "denmark, LRM, BOTH, -4.5281947, 28",
    "us-macro, gdp, LEVEL, -2.68457066, 34",
    "us-macro, gdp, BOTH, -4.15894784, 38"
  })
  void zivotAndrewsAtAnyScale(
      String file, String column, BreakModel model, double tau, int before) {
    Series data = Samples.scaled(data(file, column), column, -1e7);
    assertLeast(
        EquationTest.zivotAndrews(model).with(Lags.inDifferences(4)).test(data),
        data,
        "tau",
        tau,
        before);
  }

  /** Expected: a separate regression at each date. The regressors are in another order here. */
  @ParameterizedTest
  @CsvSource({
    "denmark LRM IDE LRY IBO, LEVEL, -3.62297039, 43, -4.62303063, -31.6476594, 19",
    "denmark LRM IDE LRY IBO, LEVEL_TREND, -3.62804478, 43, -4.75608679, -33.7424065, 19",
    "denmark LRM IDE LRY IBO, REGIME, -3.65066012, 17, -5.0181877, -37.0270071, 37",
    "denmark LRM IDE LRY IBO, REGIME_TREND, -3.48913039, 15, -5.05529323, -36.1461025, 21",
    "us-macro consumption gdp, LEVEL, -3.62268973, 171, -4.24022502, -33.0167101, 172",
    "ppp p pstar s, REGIME_TREND, -4.17982718, 92, -4.02944349, -29.1912624, 98"
  })
  void gregoryHansenAtAnyScale(
      String source,
      BreakModel model,
      double adf,
      int beforeAdf,
      double tau,
      double z,
      int before) {
    Series read =
        data(source.substring(0, source.indexOf(' ')), source.substring(source.indexOf(' ') + 1));
    Series data = Samples.scaled(read, read.names().get(1), 1e6);
    EquationTest.Result result =
        EquationTest.gregoryHansen(model).with(Lags.inDifferences(2)).withBandwidth(4).test(data);
    assertLeast(result, data, "adf", adf, beforeAdf);
    assertLeast(result, data, "tau", tau, before);
    assertLeast(result, data, "z", z, before);
  }

  @Test
  void aShiftIsFoundInALongSample() {
    Series relation = Samples.relation(1, 0, 100_000, 3);
    double[] y = relation.column("y");
    EquationTest.Result result =
        EquationTest.gregoryHansen(BreakModel.LEVEL)
            .test(Samples.with(relation, "y", t -> y[t] + (t < 40_000 ? 0 : 20)));
    assertThat(Integer.parseInt(result.breakDate("adf").orElseThrow()))
        .isCloseTo(40_001, within(5));
    assertThat(result.coefficients().get("shift(const)")).isCloseTo(20, within(0.05));
    assertThat(result.coefficients().get("x1")).isCloseTo(1, within(0.001));
  }

  @Test
  void theLanesDrawWhatTheirTwinDoes() {
    EquationTables tables = new EquationTables(new GregoryHansen().define());
    List<TableKey> keys = new ArrayList<>();
    for (BreakModel model :
        GregoryHansen.MODEL
            .option()
            .parser()
            .apply("level,level-trend,regime,regime-trend")
            .stream()
            .map(GregoryHansen.MODEL.decoder())
            .toList()) {
      for (List<Object> cell :
          List.<List<Object>>of(
              List.of(2, model, 0.15), List.of(7, model, 0.15), List.of(4, model, 0.1))) {
        tables.statistics().forEach(each -> keys.add(tables.key(EquationCase.CONST, each, cell)));
      }
    }
    EquationDraws.assertTwins(
        keys,
        new BreakLimits(keys, Subject.RESIDUALS, 100, true),
        new BreakLimits(keys, Subject.RESIDUALS, 100, false),
        new Block(1, 0, 11));
    EquationDraws.assertIndependentOfNeighbours(
        keys, some -> new BreakLimits(some, Subject.RESIDUALS, 100, true));
  }

  @Test
  void badSettingsAreRefused() {
    assertThatThrownBy(() -> EquationTest.zivotAndrews(BreakModel.REGIME))
        .hasMessageContaining("level");
    assertThatThrownBy(() -> EquationTest.zivotAndrews(BreakModel.LEVEL).withTrim(0.5))
        .hasMessageContaining("0.45");
    assertThatThrownBy(() -> EquationTest.adf().withTrim(0.1)).hasMessageContaining("has no trim");
    assertThatThrownBy(
            () -> EquationTest.gregoryHansen(BreakModel.REGIME).test(Samples.DENMARK.slice(0, 8)))
        .hasMessageContaining("too few");
  }
}
