package org.cointsim.internal.method.vecm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.internal.inference.Hypothesis;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.linalg.Canonical;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Regression;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.text.Lists;
import org.ejml.simple.SimpleMatrix;

/**
 * Each series' likelihood-ratio tests of exclusion, weak exogeneity and stationarity, against the
 * model that has only the rank.
 */
final class SeriesTests {
  private static final int MOST_ITERATIONS = 500;
  private static final double SETTLED = 1e-11;

  private SeriesTests() {}

  /**
   * One series' hypothesis.
   *
   * @param words its test, whose value is yet to be found
   * @param model the estimates under it, from a regression and its free estimates
   */
  private record Null(ChiSquaredTest words, BiFunction<VecmDesign, AlphaBeta, AlphaBeta> model) {
    Null(
        String name,
        String words,
        int freedom,
        BiFunction<VecmDesign, AlphaBeta, AlphaBeta> model) {
      this(new ChiSquaredTest(name, words, 0, freedom), model);
    }

    ChiSquaredTest test(VecmDesign design, AlphaBeta free) {
      return new ChiSquaredTest(
          words.name(),
          words.nullHypothesis(),
          model.apply(design, free).against(free),
          words.degreesOfFreedom());
    }
  }

  /**
   * The tests by series. There are none unless the rank is above 0 and below the modelled series.
   */
  static Map<String, List<ChiSquaredTest>> of(VecmDesign design, int rank) {
    if (rank == 0 || rank == design.z0.getNumCols()) {
      return Map.of();
    }
    AlphaBeta free = AlphaBeta.of(design, rank);
    Map<String, List<ChiSquaredTest>> all = new LinkedHashMap<>();
    for (String name : design.terms.variables.names) {
      all.put(name, Lists.map(nulls(design, rank, name), each -> each.test(design, free)));
    }
    return Collections.unmodifiableMap(all);
  }

  /** The bootstrap of one of a series' tests. */
  static Hypothesis hypothesis(VecmDesign design, int rank, String series, int test, int stream) {
    Null tested = nulls(design, rank, series).get(test);
    AlphaBeta under = tested.model.apply(design, AlphaBeta.of(design, rank));
    return VecmBootstrap.of(
        design.terms,
        "the null that " + tested.words.nullHypothesis(),
        stream,
        NullProcess.of(
            design.terms.variables,
            design.terms.design,
            design.terms.lags(),
            Matrices.toRows(under.weights())),
        drawn -> new double[] {tested.test(drawn, AlphaBeta.of(drawn, rank)).value()});
  }

  private static List<Null> nulls(VecmDesign like, int rank, String name) {
    int n = like.z0.getNumCols();
    int rows = like.z1.getNumCols();
    int series = like.terms.variables.size();
    int i = like.terms.variables.names.indexOf(name);
    List<Null> nulls = new ArrayList<>();
    nulls.add(
        new Null(
            "lr_exclusion",
            name + " is in no relation",
            rank,
            (design, free) ->
                AlphaBeta.of(design, rank, without(rows, i), SimpleMatrix.identity(n))));
    if (i < n) {
      nulls.add(
          new Null(
              "lr_weak_exogeneity",
              name + " adjusts to no relation",
              rank,
              (design, free) ->
                  AlphaBeta.of(design, rank, SimpleMatrix.identity(rows), without(n, i))));
    }
    SimpleMatrix own =
        Matrices.unitVectors(
            rows, IntStream.concat(IntStream.of(i), IntStream.range(series, rows)).toArray());
    nulls.add(
        new Null(
            "lr_stationarity",
            name + " is stationary",
            series - rank,
            (design, free) -> withVectorIn(design, free, own)));
    return nulls;
  }

  private static SimpleMatrix without(int size, int row) {
    return Matrices.unitVectors(size, IntStream.range(0, size).filter(i -> i != row).toArray());
  }

  /**
   * The estimates when one vector lies in a span. It starts from the vector nearest to the free
   * estimates, and from the best alone.
   */
  private static AlphaBeta withVectorIn(VecmDesign design, AlphaBeta free, SimpleMatrix span) {
    return Stream.of(design.z1.mult(free.beta()), design.z0)
        .map(target -> alternate(design, free, span, best(design, target, span, design.z2, 1)))
        .max(Comparator.comparingDouble(AlphaBeta::logLikelihood))
        .orElseThrow();
  }

  /**
   * Finds the other vectors given the one, and the one given the others, in turn (Johansen and
   * Juselius 1992).
   */
  private static AlphaBeta alternate(
      VecmDesign design, AlphaBeta free, SimpleMatrix span, SimpleMatrix start) {
    SimpleMatrix one = start;
    SimpleMatrix others = start;
    double height = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      SimpleMatrix rest =
          Triangular.solve(free.levels(), Matrices.complement(free.levels().mult(one)));
      others =
          best(
              design,
              design.z0,
              rest,
              Matrices.beside(design.z2, design.z1.mult(one)),
              free.beta().getNumCols() - 1);
      SimpleMatrix given = Matrices.beside(design.z2, design.z1.mult(others));
      one = best(design, design.z0, span, given, 1);
      double last = height;
      height =
          design.logLikelihood(
              Regression.of(design.z0, Matrices.beside(given, design.z1.mult(one))).residuals());
      if (height - last < SETTLED * design.terms.observations()) {
        break;
      }
    }
    return AlphaBeta.of(
        design,
        free.beta().getNumCols(),
        Matrices.beside(one, others),
        SimpleMatrix.identity(design.z0.getNumCols()));
  }

  /** The vectors of a span whose relations are the most correlated with a target. */
  private static SimpleMatrix best(
      VecmDesign design, SimpleMatrix target, SimpleMatrix span, SimpleMatrix given, int count) {
    return span.mult(
        Matrices.columns(Canonical.of(target, design.z1.mult(span), given).xWeights(), 0, count));
  }
}
