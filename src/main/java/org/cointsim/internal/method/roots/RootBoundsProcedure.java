package org.cointsim.internal.method.roots;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cointsim.inference.EquationTest;
import org.cointsim.inference.RootBoundsTest;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Quantity;

/**
 * The latent-root bounds in a study: every statistic, and the decision of each rule.
 *
 * @param spec how Σ is estimated
 * @param z the normal point
 * @param counts each number of smallest roots to bound
 */
public record RootBoundsProcedure(SpectrumSpec spec, double z, List<Integer> counts)
    implements Procedure, Serializable {
  @Override
  public int extraRows() {
    return spec.extraRows();
  }

  @Override
  public Prepared plan(CellFacts setting) {
    List<String> names = List.copyOf(setting.names());
    int size = setting.sampleSize();
    double spread = z / Math.sqrt(spec.ordinates(size, names.size()));
    List<RootStatistic> statistics = RootStatistic.all(counts, names.size(), spread);
    List<Quantity> quantities = new ArrayList<>();
    for (RootStatistic statistic : statistics) {
      quantities.add(
          Quantity.statistic(
              statistic.name(), Integer.toString(statistic.hypothesis()), Tail.LOWER));
    }
    for (int m : counts) {
      for (RootRule rule : RootRule.of(m, names.size())) {
        quantities.add(
            Quantity.decision(rule.toString(), Integer.toString(m - 1), Optional.empty()));
      }
    }
    quantities.replaceAll(test -> test.counting(rank -> "rank " + rank));
    return new Prepared(
        quantities, () -> evaluator(new LatentRoots(spec, names, size), statistics, spread));
  }

  private Evaluator evaluator(LatentRoots roots, List<RootStatistic> statistics, double spread) {
    List<List<RootRule>> rules =
        counts.stream().map(m -> RootRule.of(m, roots.sigma().length)).toList();
    return (sample, findings) -> {
      roots.find(sample.columns());
      int index = 0;
      for (; index < statistics.size(); index++) {
        findings.value(index, statistics.get(index).of(roots, spread));
      }
      for (int c = 0; c < rules.size(); c++) {
        for (int r = 0; r < rules.get(c).size(); r++) {
          RootBoundsTest.Decision decision =
              rules.get(c).get(r).decide(roots, counts.get(c), spread);
          findings.decision(index++, EquationTest.Decision.valueOf(decision.name()));
        }
      }
    };
  }
}
