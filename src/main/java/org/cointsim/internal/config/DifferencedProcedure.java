package org.cointsim.internal.config;

import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.dgp.Truth;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Sample;
import org.cointsim.internal.text.Complaints;

/**
 * A procedure that sees the differences of all series but the dummies. What the process knows of
 * the levels is not true of those, so it is told nothing.
 *
 * @param inner the procedure
 * @param order the order of the differences
 * @param dummies the series that stay as they are
 */
record DifferencedProcedure(Procedure inner, int order, List<String> dummies) implements Procedure {
  private static final int MOST = 10;

  /** An analysis's procedure, on the differences if those are asked for. */
  static Procedure of(Analysis analysis, Settings settings, Context context) {
    int order =
        settings
            .get(
                DataOptions.DIFFERENCES,
                given -> Complaints.requireWithin("the order of the differences", given, 0, MOST))
            .orElse(0);
    if (order == 0) {
      return analysis.procedure(settings, context);
    }
    // A break's number counts the rows of the process, of which the first are now gone.
    Settings shifted =
        settings
            .get(
                RegressionOptions.BREAKS,
                rows ->
                    settings.with(
                        RegressionOptions.BREAKS,
                        rows.stream().map(row -> earlier(row.strip(), order)).toList()))
            .orElse(settings);
    return new DifferencedProcedure(
        analysis.procedure(shifted, context), order, settings.list(DataOptions.DUMMIES));
  }

  private static String earlier(String row, int order) {
    return row.matches("\\d{1,9}") ? Integer.toString(Integer.parseInt(row) - order) : row;
  }

  @Override
  public int extraRows() {
    return inner.extraRows() + order;
  }

  @Override
  public Prepared plan(CellFacts cell) {
    List<String> names = List.copyOf(cell.names());
    Prepared plan =
        inner.plan(new CellFacts(names, cell.sampleSize(), cell.levels(), Truth.UNKNOWN));
    List<Integer> orders =
        names.stream()
            .map(name -> dummies.stream().anyMatch(name::equalsIgnoreCase) ? 0 : order)
            .toList();
    int rows = cell.sampleSize() + inner.extraRows();
    Evaluators evaluators = plan.evaluators();
    return plan.with(
        plan.quantities(), () -> new Differencer(evaluators.create(), names, orders, rows));
  }

  /** Keeps the differences of the batch that it was last shown. */
  private static final class Differencer implements Evaluator {
    private final Evaluator inner;
    private final List<Integer> orders;
    private final List<Sample> samples;

    Differencer(Evaluator inner, List<String> names, List<Integer> orders, int rows) {
      this.inner = inner;
      this.orders = orders;
      samples =
          IntStream.range(0, BATCH)
              .mapToObj(b -> new Sample(names, new double[names.size()][rows + MOST], rows, b))
              .toList();
    }

    @Override
    public void preview(List<Sample> batch) {
      for (Sample levels : batch) {
        Sample into = samples.get(levels.place());
        for (int i = 0; i < orders.size(); i++) {
          double[] values = into.columns()[i];
          int length = into.rows() + orders.get(i);
          System.arraycopy(levels.columns()[i], levels.rows() - length, values, 0, length);
          while (--length >= into.rows()) {
            for (int t = 0; t < length; t++) {
              values[t] = values[t + 1] - values[t];
            }
          }
        }
      }
      inner.preview(samples.subList(0, batch.size()));
    }

    @Override
    public void evaluate(Sample sample, Findings findings) {
      inner.evaluate(samples.get(sample.place()), findings);
    }
  }
}
