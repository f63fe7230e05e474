package org.cointsim.internal.config;

import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Procedure;

/**
 * A procedure whose breaks are shares of T, and so fall in other rows in each cell. They fall where
 * a process's own do.
 *
 * @param analysis the test or the model
 * @param settings its options, with the shares
 * @param context its surroundings
 */
record BrokenProcedure(Analysis analysis, Settings settings, Context context) implements Procedure {
  BrokenProcedure {
    if (settings.has(RegressionOptions.BREAKS)) {
      throw new InvalidInputException(
          "breaks and break_fractions set the same thing; give only one of them");
    }
    at(analysis, settings, context, 1);
  }

  @Override
  public int extraRows() {
    return at(analysis, settings, context, 1).extraRows();
  }

  @Override
  public Prepared plan(CellFacts cell) {
    return at(analysis, settings, context, cell.sampleSize()).plan(cell);
  }

  private static Procedure at(
      Analysis analysis, Settings settings, Context context, int sampleSize) {
    List<String> rows =
        settings.list(RegressionOptions.BREAK_FRACTIONS).stream()
            .map(share -> Long.toString(Math.round(share * sampleSize) + 1))
            .toList();
    return DifferencedProcedure.of(
        analysis, settings.with(RegressionOptions.BREAKS, rows), context);
  }
}
