package org.cointsim.study.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.dgp.internal.Truth;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.VecmFit;
import org.cointsim.estimate.internal.FittedVecm;
import org.cointsim.estimate.internal.Spans;
import org.cointsim.estimate.internal.VecmDesign;
import org.cointsim.estimate.internal.VecmSpec;
import org.cointsim.model.internal.Tail;

/**
 * {@code fit vecm} in a study: the free entries of β, those of α, and the likelihood-ratio tests.
 *
 * @param spec the regressors
 * @param rank the rank
 * @param spans the restrictions
 */
public record VecmProcedure(VecmSpec spec, int rank, Spans spans)
    implements Procedure, Serializable {
  @Override
  public int extraRows() {
    return spec.presample();
  }

  @Override
  public Plan plan(Setting setting) {
    VecmFit fit = fit(setting.probe(extraRows()));
    // The truth is in the order of the process, which the model keeps only if it models every
    // series.
    Truth truth = fit.sample().series().equals(setting.names()) ? setting.truth() : Truth.UNKNOWN;
    List<Quantity> quantities = new ArrayList<>();
    addEntries(quantities, "beta", fit.beta(), rank, truth.normalisedBeta(rank));
    addEntries(quantities, "alpha", fit.alpha(), 0, truth.normalisedAlpha(rank));
    fit.tests()
        .forEach(
            test ->
                quantities.add(
                    Quantity.withPValue(test.name(), Integer.toString(rank), Tail.UPPER)));
    if (quantities.isEmpty()) {
      throw new InvalidInputException(
          "at rank 0 it has nothing to report; choose a rank of 1 or more");
    }
    int count = quantities.size();
    return new Plan(quantities, () -> (sample, findings) -> evaluate(sample, findings, count));
  }

  private VecmFit fit(Series data) {
    VecmFit fit = FittedVecm.of(VecmDesign.of(spec, data), rank, spans);
    if (!fit.normalisedOn().equals(fit.beta().rowNames().subList(0, rank))) {
      throw new InvalidInputException(
          "beta cannot be normalised on the leading series; put others first with columns");
    }
    return fit;
  }

  private void addEntries(
      List<Quantity> quantities,
      String name,
      Coefficients matrix,
      int firstRow,
      Optional<double[][]> truth) {
    for (int i = firstRow; i < matrix.rowNames().size(); i++) {
      for (int j = 0; j < rank; j++) {
        Optional<Double> entry =
            truth.isPresent() && i < truth.get().length
                ? Optional.of(truth.get()[i][j])
                : Optional.empty();
        quantities.add(Quantity.estimate(name + "[" + (i + 1) + "," + (j + 1) + "]", entry, true));
      }
    }
  }

  private void evaluate(Sample sample, Findings findings, int count) {
    VecmFit fit = fit(sample.series());
    int next = report(findings, report(findings, 0, fit.beta(), rank), fit.alpha(), 0);
    if (IntStream.range(next, count).anyMatch(findings::isWanted)) {
      for (ChiSquaredTest test : fit.tests()) {
        findings.test(next++, test.value(), test.pValue());
      }
    }
  }

  private int report(Findings findings, int first, Coefficients matrix, int firstRow) {
    double[][] values = matrix.values();
    double[][] errors = matrix.standardErrors();
    int next = first;
    for (int i = firstRow; i < values.length; i++) {
      for (int j = 0; j < rank; j++) {
        findings.estimate(next++, values[i][j], errors[i][j]);
      }
    }
    return next;
  }
}
