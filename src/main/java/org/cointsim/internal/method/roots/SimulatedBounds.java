package org.cointsim.internal.method.roots;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cointsim.InvalidInputException;
import org.cointsim.dgp.Dgp;
import org.cointsim.inference.EquationTest;
import org.cointsim.internal.inference.Simulator;
import org.cointsim.internal.study.Cell;
import org.cointsim.internal.study.LabelledProcedure;
import org.cointsim.internal.study.MeasureChoice;
import org.cointsim.internal.study.StudyExperiment;
import org.cointsim.internal.study.StudyResult;
import org.cointsim.internal.study.StudySpec;
import org.cointsim.internal.study.Tallied;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Quantity;
import org.cointsim.internal.text.Remedy;
import org.cointsim.table.PValue;

/** The distributions of the bounds statistics under a stated process, at a data set's T and k. */
public final class SimulatedBounds {
  /** The fewest replications: ten beyond the 1% point. */
  private static final long FEWEST = 1000;

  /** The data's own value is counted as if it were the critical value of this level. */
  private static final double ANY_LEVEL = 0.05;

  private final StudyResult result;

  private SimulatedBounds(StudyResult result) {
    this.result = result;
  }

  /**
   * Simulates the statistics of each number of smallest roots, as a study of one cell.
   *
   * @throws InvalidInputException if the process does not fit the data
   */
  public static SimulatedBounds of(
      RootBounds data,
      List<Integer> counts,
      Dgp dgp,
      long replications,
      long seed,
      Simulator simulator) {
    int n = data.data().names().size();
    if (dgp.names().size() != n) {
      throw new InvalidInputException(
          "the process has "
              + dgp.names().size()
              + " series and the data have "
              + n
              + "; change its variables, or "
              + Remedy.CHOOSE_SERIES);
    }
    if (replications < FEWEST) {
      throw new InvalidInputException(
          "1% critical values need more than "
              + replications
              + " replications; ask for "
              + FEWEST
              + " or more");
    }
    StudySpec spec =
        new StudySpec(
            seed,
            replications,
            MeasureChoice.at(List.of(ANY_LEVEL)),
            List.of(),
            List.of(new Cell(Cell.DEFAULT_SCENARIO, Map.of(), dgp, data.observations(), "")),
            List.of(LabelledProcedure.of("root-bounds", new Observed(data, counts))));
    StudyResult result = StudyExperiment.of(spec).run(simulator);
    if (result.tallied(0).get(0).size() < FEWEST) {
      throw new InvalidInputException(
          "too few of the process's samples could be tested, so change it: "
              + result.notices().get(0));
    }
    return new SimulatedBounds(result);
  }

  /** The process in words. */
  public String process() {
    return result.layout().cells().get(0).process();
  }

  /** The seed. */
  public long seed() {
    return result.layout().seed();
  }

  /** The replications that did not fail. */
  public long replications() {
    return result.tallied(0).get(0).size();
  }

  /** Where replications failed. */
  public List<String> notices() {
    return result.notices();
  }

  /** The value that a statistic is below with a probability. */
  public Tallied.Figure criticalValue(RootStatistic statistic, double level) {
    return find(statistic.name(), statistic.m()).quantile(level);
  }

  /** With B replications, of which b are below the data's value, it is (b + 1) / (B + 1). */
  public PValue pValue(RootStatistic statistic) {
    double share = find(statistic.name(), statistic.m()).rejections(ANY_LEVEL).value();
    double p = (Math.rint(share * replications()) + 1) / (replications() + 1);
    return new PValue(
        p,
        Math.sqrt(p * (1 - p) / replications()),
        share == 0 ? PValue.Bound.BELOW : PValue.Bound.NONE);
  }

  /** How often a rule rejects. */
  public Tallied.Figure rejections(RootRule rule, int m) {
    return find(rule.toString(), m).decisions(EquationTest.Decision.REJECT);
  }

  private Tallied find(String name, int m) {
    return result.tallied(0).stream()
        .filter(
            tallied ->
                tallied.quantity().statistic().equals(name)
                    && tallied.quantity().hypothesis().equals(Integer.toString(m - 1)))
        .findFirst()
        .orElseThrow();
  }

  /** The usual procedure, but it counts exactly how often each statistic is below the data's. */
  private record Observed(RootBounds data, List<Integer> counts) implements Procedure {
    @Override
    public int extraRows() {
      return data.spec().extraRows();
    }

    @Override
    public Prepared plan(CellFacts setting) {
      Prepared plan = new RootBoundsProcedure(data.spec(), data.z(), counts).plan(setting);
      List<Quantity> quantities = new ArrayList<>(plan.quantities());
      List<RootStatistic> statistics = data.statistics(counts);
      for (int i = 0; i < statistics.size(); i++) {
        double value = data.value(statistics.get(i));
        Quantity plain = quantities.get(i);
        quantities.set(
            i,
            Quantity.tabulated(
                plain.statistic(), plain.hypothesis(), plain.tail(), level -> value, setting));
      }
      return new Prepared(quantities, plan.evaluators());
    }
  }
}
