package org.cointsim.internal.method.vecm;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.cointsim.estimate.VecmSample;
import org.cointsim.internal.regression.Estimates;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.Variables;
import org.cointsim.model.Case;
import org.cointsim.model.Criterion;
import org.cointsim.model.internal.JohansenCases;

/**
 * The columns of a VECM's regression at one lag order: Z2, Z1 and Z0, in that order.
 *
 * <p>Z2 is the unrestricted constant, trend, seasonals and dummies, the current differences of the
 * weakly exogenous series, and then all the differences, lag by lag.
 */
public final class VecmTerms implements VecmSample {
  /**
   * One column: its name, the name that a user knows it by, and its value at an index of the data.
   */
  public record Term(String name, String source, IntToDoubleFunction value) {}

  private static final List<String> POLYNOMIALS = List.of("const", "trend");

  public final Variables variables;
  public final List<Term> deterministicTerms = new ArrayList<>();
  public final List<Term> z2 = new ArrayList<>();
  public final List<Term> z1 = new ArrayList<>();
  final List<Term> z0 = new ArrayList<>();

  private final VecmSpec spec;
  private final int lags;
  final LagOrder order;

  VecmTerms(VecmSpec spec, Variables variables, LagOrder order) {
    this.spec = spec;
    this.variables = variables;
    this.order = order;
    lags = order.order();
    addDeterministicTerms();
    int modelled = variables.modelled.size();
    int all = variables.names.size();
    z2.addAll(deterministicTerms);
    addDifferences(z2, modelled, all, 0);
    for (int lag = 1; lag < lags; lag++) {
      addDifferences(z2, 0, all, lag);
    }
    for (int i = 0; i < all; i++) {
      double[] series = variables.levels[i];
      z1.add(
          new Term(
              variables.names.get(i),
              "column '" + variables.names.get(i) + "'",
              t -> series[t - 1]));
    }
    if (JohansenCases.hasRestrictedTerm(spec.deterministic())) {
      z1.add(polynomial(JohansenCases.unrestrictedTerms(spec.deterministic()), 1));
    }
    addDifferences(z0, 0, modelled, 0);
  }

  /** The same model in another case. */
  VecmTerms with(Case other) {
    return new VecmTerms(
        new VecmSpec(other, spec.lags(), spec.seasons(), spec.dummies(), spec.weaklyExogenous()),
        variables,
        order);
  }

  /** Z2, Z1 and Z0. */
  List<Term> all() {
    return Stream.of(z2, z1, z0).flatMap(List::stream).toList();
  }

  /** The fewest rows of data that leave the residuals' covariance matrix nonsingular. */
  int rowsNeeded() {
    return z2.size() + z1.size() + z0.size() + lags;
  }

  /** The first column of Z2 that holds differences of a lag from 1 on. */
  public int firstColumnOfLag(int lag) {
    return deterministicTerms.size()
        + variables.exogenous.size()
        + (lag - 1) * variables.names.size();
  }

  /** Whether a column of Z2 is a power of time or a dummy, which may be a step. */
  boolean shiftsLevels(int column) {
    int all = deterministicTerms.size();
    return column < JohansenCases.unrestrictedTerms(deterministic())
        || (column < all && column >= all - variables.dummies.length);
  }

  public static List<String> names(List<Term> terms) {
    return terms.stream().map(Term::name).toList();
  }

  private void addDeterministicTerms() {
    for (int degree = 0; degree < JohansenCases.unrestrictedTerms(spec.deterministic()); degree++) {
      deterministicTerms.add(polynomial(degree, 0));
    }
    int seasons = spec.seasons();
    for (int s = 0; s < seasons - 1; s++) {
      int season = s;
      deterministicTerms.add(
          new Term(
              Estimates.unused("season" + (s + 1), variables.names, variables.dummyNames),
              "the seasonals",
              t -> (t % seasons == season ? 1 : 0) - 1.0 / seasons));
    }
    for (int i = 0; i < variables.dummies.length; i++) {
      double[] dummy = variables.dummies[i];
      deterministicTerms.add(
          new Term(
              variables.dummyNames.get(i),
              "column '" + variables.dummyNames.get(i) + "'",
              t -> dummy[t]));
    }
  }

  /** The constant, or the trend that is 1 at the data's first observation. */
  private Term polynomial(int degree, int lag) {
    return new Term(
        Estimates.unused(POLYNOMIALS.get(degree), variables.names, variables.dummyNames),
        degree == 0 ? "the constant" : "the trend",
        t -> degree == 0 ? 1 : t + 1 - lag);
  }

  private void addDifferences(List<Term> terms, int from, int to, int lag) {
    for (int i = from; i < to; i++) {
      double[] series = variables.levels[i];
      terms.add(
          new Term(
              variables.names.get(i),
              "column '" + variables.names.get(i) + "'",
              t -> series[t - lag] - series[t - lag - 1]));
    }
  }

  @Override
  public Case deterministic() {
    return spec.deterministic();
  }

  @Override
  public List<String> series() {
    return variables.modelled;
  }

  @Override
  public List<String> weaklyExogenous() {
    return variables.exogenous;
  }

  @Override
  public List<String> dummies() {
    return variables.dummyNames;
  }

  @Override
  public int seasons() {
    return spec.seasons();
  }

  @Override
  public int lags() {
    return lags;
  }

  @Override
  public Optional<Criterion> criterion() {
    return spec.lags().criterion();
  }

  @Override
  public List<Double> criterionValues() {
    return List.copyOf(order.values());
  }

  @Override
  public int observations() {
    return variables.data.length() - lags;
  }

  @Override
  public String label(int index) {
    return variables.data.label(lags + Objects.checkIndex(index, observations()));
  }
}
