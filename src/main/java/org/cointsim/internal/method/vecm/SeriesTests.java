package org.cointsim.internal.method.vecm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.internal.linalg.Canonical;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Regression;
import org.cointsim.internal.linalg.Triangular;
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
   * The tests by series. There are none unless the rank is above 0 and below the modelled series.
   */
  static Map<String, List<ChiSquaredTest>> of(VecmDesign design, int rank) {
    int n = design.z0.getNumCols();
    if (rank == 0 || rank == n) {
      return Map.of();
    }
    int rows = design.z1.getNumCols();
    List<String> names = design.terms.variables.names;
    AlphaBeta free = AlphaBeta.of(design, rank);
    Map<String, List<ChiSquaredTest>> all = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      List<ChiSquaredTest> tests = new ArrayList<>();
      tests.add(
          new ChiSquaredTest(
              "lr_exclusion",
              name + " is in no relation",
              AlphaBeta.of(design, rank, without(rows, i), SimpleMatrix.identity(n)).against(free),
              rank));
      if (i < n) {
        tests.add(
            new ChiSquaredTest(
                "lr_weak_exogeneity",
                name + " adjusts to no relation",
                AlphaBeta.of(design, rank, SimpleMatrix.identity(rows), without(n, i))
                    .against(free),
                rank));
      }
      SimpleMatrix own =
          Matrices.unitVectors(
              rows,
              IntStream.concat(IntStream.of(i), IntStream.range(names.size(), rows)).toArray());
      tests.add(
          new ChiSquaredTest(
              "lr_stationarity",
              name + " is stationary",
              Math.max(0, 2 * (free.logLikelihood() - withVectorIn(design, free, own))),
              names.size() - rank));
      all.put(name, List.copyOf(tests));
    }
    return Collections.unmodifiableMap(all);
  }

  private static SimpleMatrix without(int size, int row) {
    return Matrices.unitVectors(size, IntStream.range(0, size).filter(i -> i != row).toArray());
  }

  /**
   * The log-likelihood when one vector lies in a span. It starts from the vector nearest to the
   * free estimates, and from the best alone.
   */
  private static double withVectorIn(VecmDesign design, AlphaBeta free, SimpleMatrix span) {
    return Stream.of(design.z1.mult(free.beta()), design.z0)
        .mapToDouble(
            target -> alternate(design, free, span, best(design, target, span, design.z2, 1)))
        .max()
        .orElseThrow();
  }

  /**
   * Finds the other vectors given the one, and the one given the others, in turn (Johansen and
   * Juselius 1992).
   */
  private static double alternate(
      VecmDesign design, AlphaBeta free, SimpleMatrix span, SimpleMatrix start) {
    SimpleMatrix one = start;
    double height = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      SimpleMatrix rest =
          Triangular.solve(free.levels(), Matrices.complement(free.levels().mult(one)));
      SimpleMatrix others =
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
    return height;
  }

  /** The vectors of a span whose relations are the most correlated with a target. */
  private static SimpleMatrix best(
      VecmDesign design, SimpleMatrix target, SimpleMatrix span, SimpleMatrix given, int count) {
    return span.mult(
        Matrices.columns(Canonical.of(target, design.z1.mult(span), given).xWeights(), 0, count));
  }
}
