package org.cointsim.internal.study;

import java.io.Serializable;
import java.util.List;
import org.cointsim.data.Series;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Quantity;
import org.cointsim.internal.study.procedure.Sample;
import org.cointsim.study.Study;

/**
 * A library user's own statistic, test or estimator.
 *
 * @param quantity what it reports
 * @param functions the value, and then its p-value or standard error if it has one
 */
public record UserProcedure(Quantity quantity, List<Study.SampleFunction> functions)
    implements Procedure, Serializable {
  @Override
  public int extraRows() {
    return 0;
  }

  @Override
  public Prepared plan(CellFacts setting) {
    return new Prepared(List.of(quantity), () -> this::evaluate);
  }

  private void evaluate(Sample sample, Findings findings) {
    Series data = sample.series();
    double value = functions.get(0).of(data);
    if (quantity.kind() == Quantity.Kind.P_VALUE) {
      if (value < 0 || value > 1) {
        throw new ArithmeticException("the p-value " + value + " is not from 0 to 1");
      }
      findings.test(0, value, value);
    } else {
      findings.estimate(0, value, functions.size() > 1 ? functions.get(1).of(data) : 0);
    }
  }
}
