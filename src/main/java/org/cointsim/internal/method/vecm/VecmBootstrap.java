package org.cointsim.internal.method.vecm;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.cointsim.estimate.Coefficients;
import org.cointsim.internal.inference.Hypothesis;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.model.Tail;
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
    SimpleMatrix pi =
        Matrices.ofRows(alpha.values()).mult(Matrices.ofRows(beta.values()).transpose());
    return NullProcess.of(
        terms.variables, terms.design, terms.lags(), Matrices.toRows(Matrices.beside(given, pi)));
  }
}
