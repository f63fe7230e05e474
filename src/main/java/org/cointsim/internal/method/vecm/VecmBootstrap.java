package org.cointsim.internal.method.vecm;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.Coefficients;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.inference.Bootstrap;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.inference.Resampler;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.LevelsForm;
import org.ejml.simple.SimpleMatrix;

/**
 * The bootstrap of likelihood ratios in a VECM. Each sample comes from the estimates under the
 * null, and its lags are chosen again.
 *
 * @param terms the model on the data
 * @param name what messages call the null
 * @param process the estimates under it
 * @param statistics what is computed from the data and from each sample; large values reject
 */
public record VecmBootstrap(
    VecmTerms terms, String name, NullProcess process, Function<VecmDesign, double[]> statistics) {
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

  /** Each statistic beside its bootstrap distribution, from the random stream with a number. */
  public List<TestOutcome> run(
      int stream, Inference inference, List<Double> levels, Consumer<String> notices) {
    process
        .explosiveRoot()
        .ifPresent(
            root ->
                notices.accept(
                    "the estimates under "
                        + name
                        + " have "
                        + root
                        + ", so that bootstrap may be unreliable"));
    double[] observed = statistics.apply(terms.solved());
    return new Bootstrap(
            observed,
            List.of(hypothesis(stream, inference.method(), observed.length)),
            this::solver)
        .run(inference, levels, notices)
        .get(0);
  }

  /** Only their p-values, from one block of draws. */
  public double[] pValues(int stream, Method method, Block block) {
    double[] observed = statistics.apply(terms.solved());
    return hypothesis(stream, method, observed.length).pValues(observed, solver(), block);
  }

  private Bootstrap.Hypothesis hypothesis(int stream, Method method, int count) {
    return new Bootstrap.Hypothesis(
        name,
        stream,
        new Resampler(process, method == Method.WILD),
        Collections.nCopies(count, Tail.UPPER),
        (results, index) -> results[index]);
  }

  private Bootstrap.Solver solver() {
    VecmSamples draws = VecmSamples.of(terms, true);
    return (samples, count, results) -> {
      draws.preview(samples, count);
      for (int b = 0; b < count; b++) {
        try {
          System.arraycopy(statistics.apply(draws.fit(b)), 0, results[b], 0, results[b].length);
        } catch (InvalidInputException e) {
          results[b][0] = Double.NaN;
        }
      }
    };
  }
}
