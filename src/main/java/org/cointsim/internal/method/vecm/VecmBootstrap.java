package org.cointsim.internal.method.vecm;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cointsim.estimate.Coefficients;
import org.cointsim.internal.inference.Hypothesis;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.LevelsForm;
import org.ejml.simple.SimpleMatrix;

/** The hypotheses of likelihood ratios in a VECM. Each sample's lags are chosen again. */
public final class VecmBootstrap {
  private VecmBootstrap() {}

  /**
   * A hypothesis about a model of some data.
   *
   * @param statistics what is computed from the data and from each sample; large values reject
   */
  public static Hypothesis of(
      VecmTerms terms,
      String name,
      int stream,
      NullProcess process,
      Function<VecmDesign, double[]> statistics) {
    double[] observed = statistics.apply(terms.solved());
    return new Hypothesis(
        name,
        stream,
        process,
        terms.variables,
        observed,
        Collections.nCopies(observed.length, Tail.UPPER),
        new Hypothesis.Statistics(
            name, () -> VecmPlan.of(terms, true).reading(terms.data, observed.length, statistics)));
  }

  /** The process of some estimates, of which the short-run ones come in the order of Z2. */
  public static NullProcess process(
      VecmTerms terms, Coefficients alpha, Coefficients beta, List<Coefficients> shortRun) {
    int n = terms.series().size();
    SimpleMatrix given =
        shortRun.stream()
            .map(part -> Matrices.ofRows(part.values()))
            .reduce(new SimpleMatrix(n, 0), Matrices::beside);
    return process(
        terms,
        given,
        Matrices.ofRows(alpha.values()).mult(Matrices.ofRows(beta.values()).transpose()));
  }

  /** The same from the coefficients of Z2 and Z1, with a row for each equation. */
  static NullProcess process(VecmTerms terms, SimpleMatrix given, SimpleMatrix pi) {
    int n = terms.series().size();
    List<SimpleMatrix> differences =
        IntStream.range(0, terms.lags())
            .mapToObj(
                lag ->
                    lag == 0
                        ? SimpleMatrix.identity(n).negative()
                        : Matrices.columns(
                            given, terms.firstColumnOfLag(lag), terms.firstColumnOfLag(lag) + n))
            .toList();
    SimpleMatrix residuals =
        Matrices.of(terms.observations(), terms.design.width(), terms.table())
            .mult(
                Matrices.beside(Matrices.beside(given, pi).negative(), SimpleMatrix.identity(n))
                    .transpose());
    return NullProcess.of(
        LevelsForm.matrices(Matrices.columns(pi, 0, n), differences),
        terms.variables.levels,
        residuals);
  }
}
