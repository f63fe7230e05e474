package org.cointsim.internal.method.factors;

import java.io.Serializable;
import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.method.vecm.Spans;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.internal.text.Numbers;
import org.ejml.simple.SimpleMatrix;

/**
 * What is asked of the common factors, before it meets any data. An empty list asks nothing.
 *
 * @param model the regressors
 * @param spans the restrictions on β and α
 * @param givenBeta the cointegrating vectors, if they are not to be estimated
 * @param weights the columns of G in α⊥ = G θ
 * @param normalisedOn the series that carry the identity in α⊥
 */
public record FactorSpec(
    VecmSpec model,
    Spans spans,
    List<double[]> givenBeta,
    List<double[]> weights,
    List<String> normalisedOn)
    implements Serializable {
  public FactorSpec {
    if (!model.weaklyExogenous().isEmpty()) {
      throw new InvalidInputException(
          "the common factors need an equation for every series, so none can be weakly exogenous; model them all, and give alpha a span that is zero for those series");
    }
    if (!givenBeta.isEmpty() && !spans.beta().isEmpty()) {
      throw new InvalidInputException(
          "beta cannot be both given and confined to a span; leave one of them out");
    }
    if (!weights.isEmpty() && !spans.alpha().isEmpty()) {
      throw new InvalidInputException(
          "the weights are orthogonal to alpha, so only one of them can have a span; leave one out");
    }
  }

  /** The factors of a model with no restriction. */
  static FactorSpec of(VecmSpec model) {
    return new FactorSpec(model, Spans.NONE, List.of(), List.of(), List.of());
  }

  /** The same, with the identity of α⊥ on some series. */
  public FactorSpec normalisingOn(List<String> series) {
    return new FactorSpec(model, spans, givenBeta, weights, series);
  }

  /** The spans of β and α. Given vectors are a span with no room to move. */
  Spans spans(int rank) {
    if (!givenBeta.isEmpty() && givenBeta.size() != rank) {
      throw new InvalidInputException(
          "beta is given as "
              + Numbers.counted(givenBeta.size(), "vector")
              + ", but the rank is "
              + rank
              + "; give one vector for each relation");
    }
    return givenBeta.isEmpty() ? spans : new Spans(givenBeta, spans.alpha());
  }

  /** G, checked against a model; the identity if the weights are free. */
  SimpleMatrix g(VecmDesign design, int rank) {
    List<String> series = design.terms.series();
    int factors = series.size() - rank;
    if (weights.isEmpty()) {
      return SimpleMatrix.identity(series.size());
    }
    if (rank == 0) {
      throw new InvalidInputException(
          "at rank 0 every series is a factor, so there are no weights to restrict; choose a rank of 1 or more, or leave the span out");
    }
    if (weights.size() < factors || weights.size() >= series.size()) {
      throw new InvalidInputException(
          "the weights span has "
              + Numbers.counted(weights.size(), "vector")
              + ", but needs from "
              + factors
              + " to "
              + (series.size() - 1)
              + ": at least one for each factor at rank "
              + rank
              + ", and fewer than the series");
    }
    double[] lengths = Matrices.columnLengths(design.z0);
    return Spans.checked("weights", weights, series, factors, i -> lengths[i]);
  }
}
