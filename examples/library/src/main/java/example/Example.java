package example;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.random.RandomGenerator;
import org.cointsim.data.Series;
import org.cointsim.dgp.Dgp;
import org.cointsim.dgp.LinearDgp;
import org.cointsim.inference.JohansenTables;
import org.cointsim.inference.JohansenTest;
import org.cointsim.inference.Method;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;
import org.cointsim.model.Statistic;
import org.cointsim.study.Measurement;
import org.cointsim.study.StatisticTable;
import org.cointsim.study.Study;
import org.cointsim.table.NullDistribution;

/**
 * A table, a test on data, a study with a process of one's own, and the table of one's own
 * statistic.
 */
public final class Example {
  private Example() {}

  /** Random walks with uniform steps. */
  record UniformWalks(List<String> names) implements Dgp {
    @Override
    public void generate(RandomGenerator random, double[][] series) {
      for (double[] walk : series) {
        for (int t = 0; t < walk.length; t++) {
          walk[t] = (t == 0 ? 0 : walk[t - 1]) + random.nextDouble(-1, 1);
        }
      }
    }
  }

  /** Prints the results. */
  public static void main(String[] args) throws IOException {
    double point =
        JohansenTables.withDefaults().lookup(Statistic.TRACE, Case.CONST, 3, 0).criticalValue(0.05);
    System.out.println("5% point: " + point);

    Series data = Series.read(Path.of("../denmark.csv"));
    JohansenTest.Result test = JohansenTest.withDefaults().with(Case.RCONST).test(data);
    System.out.println("trace of rank 0: " + test.trace(0).value());

    Study.Result study =
        Study.of(new UniformWalks(List.of("x", "y")), 50)
            .withJohansen("johansen", Case.RCONST, Lags.inLevels(2), Method.ASYMPTOTIC)
            .withStatistic("gap", sample -> sample.column("x")[49] - sample.column("y")[49])
            .run();
    for (Measurement row : study.measurements()) {
      if (row.measure().equals("mean")) {
        String name = (row.statistic() + " " + row.hypothesis()).strip();
        System.out.println("mean of " + name + ": " + row.value().orElseThrow());
      }
    }

    // 'cointsim table range --from target/range.h5' and 'pvalue' read the file too.
    NullDistribution range =
        StatisticTable.rejectingAbove("range", LinearDgp.randomWalks(1), 100, Example::range)
            .simulate(Path.of("target/range.h5"));
    System.out.println("5% point of the range: " + range.criticalValue(0.05));
    System.out.println("its standard error: " + range.standardError(0.05));
    System.out.println("p-value of 25: " + range.pValue(25).value());
  }

  private static double range(Series sample) {
    DoubleSummaryStatistics values = Arrays.stream(sample.column("y1")).summaryStatistics();
    return values.getMax() - values.getMin();
  }
}
