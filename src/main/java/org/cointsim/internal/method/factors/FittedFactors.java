package org.cointsim.internal.method.factors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.Decomposition;
import org.cointsim.estimate.FactorFit;
import org.cointsim.estimate.VecmFit;
import org.cointsim.estimate.VecmSample;
import org.cointsim.internal.dgp.Forms;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Pivots;
import org.cointsim.internal.linalg.Regression;
import org.cointsim.internal.method.dynamics.BeveridgeNelson;
import org.cointsim.internal.method.dynamics.Dynamics;
import org.cointsim.internal.method.dynamics.NullSpace;
import org.cointsim.internal.method.vecm.AlphaBeta;
import org.cointsim.internal.method.vecm.FittedVecm;
import org.cointsim.internal.method.vecm.RankErrors;
import org.cointsim.internal.method.vecm.Spans;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.regression.Estimates;
import org.ejml.simple.SimpleMatrix;

/** The common factors' estimates. The decompositions are computed when they are asked for. */
public final class FittedFactors implements FactorFit {
  private final FactorSpec spec;
  private final VecmDesign design;
  private final FactorWeights estimator;
  private final SimpleMatrix g;
  private final SimpleMatrix h;
  private final SimpleMatrix a;
  private final VecmFit model;
  private final SimpleMatrix beta;
  private final SimpleMatrix alpha;
  private final Regression shortRun;
  private final RankErrors errors;
  private final NullSpace space;
  private final int[] rows;
  private final Estimates weights;

  private FittedFactors(FactorSpec spec, VecmDesign design, int rank) {
    this.spec = spec;
    this.design = design;
    Spans spans = spec.spans(rank);
    h = spans.h(design, rank);
    a = spans.a(design, rank);
    g = spec.g(design, rank);
    estimator = new FactorWeights(design, rank);
    double[] units = Matrices.columnLengths(design.z0);
    SimpleMatrix canonical =
        estimator.estimate(
            spans.alpha().isEmpty()
                ? g
                : Matrices.complement(
                    AlphaBeta.of(design, rank, h, a).alpha(),
                    Arrays.stream(units).map(unit -> 1 / unit).toArray()),
            h);
    model =
        FittedVecm.of(
            design,
            rank,
            spec.weights().isEmpty()
                ? spans
                : new Spans(
                    spans.beta(),
                    List.of(Matrices.toRows(estimator.adjustments(canonical).transpose()))));
    beta = Matrices.ofRows(model.beta().values());
    alpha = Matrices.ofRows(model.alpha().values());
    SimpleMatrix relations = design.z1.mult(beta);
    shortRun = Regression.of(design.z0.minus(relations.mult(alpha.transpose())), design.z2);
    errors =
        new RankErrors(
            Regression.of(relations, design.z2).residuals(),
            alpha,
            shortRun.residuals().divide(Math.sqrt(design.terms.observations())));
    space =
        new NullSpace(
            design.terms,
            "factor",
            canonical,
            g,
            new RankErrors(errors.x(), alpha, errors.rootWithin(a)),
            Matrices.columnLengths(errors.root()));
    rows = space.rows(spec.normalisedOn());
    weights = space.normalised(rows);
  }

  /**
   * Estimates the factors. Throws {@link InvalidInputException} if the specification does not fit.
   */
  public static FittedFactors of(FactorSpec spec, Series data, int rank) {
    return of(spec, VecmDesign.of(spec.model(), data), rank);
  }

  static FittedFactors of(FactorSpec spec, VecmDesign design, int rank) {
    design.requireTrends(rank);
    return new FittedFactors(spec, design, rank);
  }

  @Override
  public VecmSample sample() {
    return design.terms;
  }

  @Override
  public int rank() {
    return model.rank();
  }

  @Override
  public double logLikelihood() {
    return model.logLikelihood();
  }

  @Override
  public double[] eigenvalues() {
    return model.eigenvalues();
  }

  @Override
  public Coefficients beta() {
    return model.beta();
  }

  /** Under a span for the weights, the model takes α's own span as known, which it need not be. */
  @Override
  public Coefficients alpha() {
    Coefficients known = model.alpha();
    if (spec.weights().isEmpty()) {
      return known;
    }
    SimpleMatrix free =
        Pivots.freeDirections(g, Matrices.unitVectors(g.getNumRows(), rows), space.units());
    return new Estimates(
        known.rowNames(),
        known.columnNames(),
        alpha,
        RankErrors.together(
            Matrices.ofRows(known.standardErrors()),
            errors.ofSpan(
                space.basis(), alpha.transpose().mult(free), SimpleMatrix.identity(rank()))));
  }

  @Override
  public double[][] omega() {
    return model.omega();
  }

  @Override
  public Coefficients weights() {
    return weights;
  }

  @Override
  public List<String> normalisedOn() {
    return Arrays.stream(rows).mapToObj(design.terms.series()::get).toList();
  }

  @Override
  public double[][] canonicalWeights() {
    return Matrices.toRows(space.basis());
  }

  @Override
  public double[][] factorLoadings() {
    return Matrices.toRows(components().factorLoadings);
  }

  @Override
  public double[][] relationLoadings() {
    return Matrices.toRows(components().relationLoadings);
  }

  @Override
  public Decomposition decomposition() {
    return components().plain();
  }

  @Override
  public Decomposition orthogonal(int leadsAndLags) {
    return components().orthogonal(leadsAndLags);
  }

  @Override
  public Decomposition beveridgeNelson() {
    return new BeveridgeNelson(dynamics()).decomposition(weights.matrix());
  }

  @Override
  public double[][] longRunImpact() {
    // C(1) is its columns that carry the identity, times the weights. So a zero weight stays exact.
    SimpleMatrix impact = new BeveridgeNelson(dynamics()).impact;
    return Matrices.toRows(
        weights.matrix().mult(Matrices.rows(impact.transpose(), rows)).transpose());
  }

  @Override
  public Forms forms() {
    return new VecmForms(dynamics(), model);
  }

  @Override
  public Optional<Shares> shares() {
    return rows.length == 1 && rank() > 0
        ? Optional.of(new PriceDiscovery(space, errors.root()))
        : Optional.empty();
  }

  @Override
  public List<ChiSquaredTest> tests() {
    return estimator.tests(g, h, a, !spec.givenBeta().isEmpty());
  }

  @Override
  public List<String> notices() {
    List<String> notices = new ArrayList<>(model.notices());
    Components.caution(relations(), alpha, errors.root()).ifPresent(notices::add);
    dynamics().caution().ifPresent(notices::add);
    if (rows.length == 1 && rank() > 0) {
      notices.addAll(new PriceDiscovery(space, errors.root()).cautions());
    }
    return List.copyOf(notices);
  }

  /** The factors, a column for each, whether or not the decomposition exists. */
  SimpleMatrix factors() {
    return design.terms.variables.levelMatrix().mult(weights.matrix());
  }

  /** β without its restricted term. */
  private SimpleMatrix relations() {
    return Matrices.rows(beta, 0, g.getNumRows());
  }

  private Components components() {
    Components.requireExistence(relations(), alpha, errors.root());
    return new Components(design.terms, weights.matrix(), relations(), space.units());
  }

  private Dynamics dynamics() {
    return new Dynamics(
        design.terms, beta, alpha, shortRun.coefficients().transpose(), space.units());
  }
}
