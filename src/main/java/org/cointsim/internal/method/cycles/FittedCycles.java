package org.cointsim.internal.method.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.estimate.CycleFit;
import org.cointsim.estimate.Decomposition;
import org.cointsim.estimate.VecmSample;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Pivots;
import org.cointsim.internal.linalg.Regression;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.method.dynamics.BeveridgeNelson;
import org.cointsim.internal.method.dynamics.Dynamics;
import org.cointsim.internal.method.dynamics.NullSpace;
import org.cointsim.internal.method.pattern.Ascent;
import org.cointsim.internal.method.vecm.Normalised;
import org.cointsim.internal.method.vecm.RankErrors;
import org.cointsim.internal.method.vecm.StandardErrors;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.regression.Estimates;
import org.ejml.simple.SimpleMatrix;

/** The estimates under common cycles, with the standard errors of Warne (2008), section 3. */
public final class FittedCycles implements CycleFit {
  private final CycleModel model;
  private final VecmTerms terms;
  private final CommonCycles.Estimator estimator;
  private final Ascent ascent;
  private final CyclePoint point;
  private final RankErrors errors;
  private final NullSpace cofeatures;
  private final int[] cofeatureRows;
  private final int[] betaRows;
  private final int[] etaRows;

  /** The ascent's β is in the data's units. */
  FittedCycles(CycleModel model, int cycles, CommonCycles.Estimator estimator, Ascent ascent) {
    this.model = model;
    this.estimator = estimator;
    this.ascent = ascent;
    terms = model.design.terms;
    Normalised normalised =
        new Normalised(ascent.beta(), new SimpleMatrix(0, model.rank), model.regression.levels());
    betaRows = normalised.rows;
    point =
        model.regression.given(model.pattern.isPresent() ? ascent.beta() : normalised.beta, cycles);
    SimpleMatrix z = model.regression.regressors(point.beta());
    errors =
        new RankErrors(
            z,
            point.theta(),
            Triangular.of(point.residuals()).divide(Math.sqrt(terms.observations())));
    cofeatures = nullSpace("cofeature", point.xi());
    cofeatureRows = cofeatures.rows(model.spec.normalisedOn());
    // With as many cycles as relations, the identity goes on those, and ξ is α.
    int columns = z.getNumCols();
    etaRows =
        Pivots.choose(
                point.eta(),
                Matrices.columnLengths(z),
                IntStream.range(cycles == model.rank ? columns - cycles : columns, columns)
                    .toArray())
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "under these cycles alpha has lost rank; try a lower rank or more cycles"));
  }

  @Override
  public VecmSample sample() {
    return terms;
  }

  @Override
  public int rank() {
    return model.rank;
  }

  @Override
  public int cycles() {
    return etaRows.length;
  }

  @Override
  public CommonCycles.Estimator estimator() {
    return estimator;
  }

  @Override
  public int iterations() {
    return ascent.iterations();
  }

  @Override
  public double gradient() {
    return ascent.gradient();
  }

  @Override
  public double logLikelihood() {
    return model.design.logLikelihood(point.residuals());
  }

  @Override
  public double logDetOmega() {
    return point.logDet();
  }

  @Override
  public double[] eigenvalues() {
    return model.regression.canonical(errors.x()).squares();
  }

  @Override
  public Coefficients beta() {
    SimpleMatrix spread =
        betaErrors(
            SimpleMatrix.identity(terms.design.tested().size()), SimpleMatrix.identity(rank()));
    return new Estimates(
        terms.levelNames(), Estimates.numbered("relation", rank()), point.beta(), spread);
  }

  @Override
  public Estimates theta() {
    return new Estimates(
        terms.series(),
        regressors(),
        point.theta(),
        thetaErrors(SimpleMatrix.identity(model.regressors())));
  }

  @Override
  public Coefficients alpha() {
    return theta().columns(model.regressors() - rank(), model.regressors());
  }

  @Override
  public List<Coefficients> gamma() {
    Estimates theta = theta();
    List<String> names = terms.variables.names;
    return IntStream.range(1, terms.lags())
        .mapToObj(lag -> theta.columns((lag - 1) * names.size(), lag * names.size()))
        .<Coefficients>map(
            block -> new Estimates(terms.series(), names, block.matrix(), block.errors()))
        .toList();
  }

  @Override
  public Coefficients xi() {
    return xi(etaRows);
  }

  /** The ξ that goes with an η whose identity is in some rows: those columns of Θ. */
  public Coefficients xi(int[] rows) {
    SimpleMatrix h = Matrices.unitVectors(model.regressors(), rows);
    return new Estimates(
        terms.series(),
        Estimates.numbered("cycle", rows.length),
        point.theta().mult(h),
        thetaErrors(h));
  }

  @Override
  public Coefficients eta() {
    return eta(etaRows);
  }

  /** η with the identity in some rows. */
  public Coefficients eta(int[] rows) {
    SimpleMatrix eta = Pivots.withIdentity(point.eta(), rows, Matrices.columnLengths(errors.x()));
    return new Estimates(
        regressors(),
        Estimates.numbered("cycle", rows.length),
        eta,
        errors.ofEta(eta, rows, Matrices.rows(point.theta().transpose(), rows).transpose()));
  }

  @Override
  public List<String> etaNormalisedOn() {
    return Arrays.stream(etaRows).mapToObj(regressors()::get).toList();
  }

  @Override
  public Coefficients cofeature() {
    return cofeatures.normalised(cofeatureRows);
  }

  @Override
  public List<String> normalisedOn() {
    return Arrays.stream(cofeatureRows).mapToObj(terms.series()::get).toList();
  }

  @Override
  public Coefficients deterministic() {
    return unrestricted().columns(0, terms.deterministicTerms());
  }

  @Override
  public Coefficients exogenous() {
    return unrestricted().columns(terms.deterministicTerms(), terms.firstColumnOfLag(1));
  }

  /** Equation 18: the variance of entry (i, j) is (Ω_ii Ω_jj + Ω_ij²) / T. */
  @Override
  public Coefficients omega() {
    SimpleMatrix omega = errors.root().transpose().mult(errors.root());
    double[] sizes = cofeatures.units();
    return new Estimates(
        terms.series(),
        terms.series(),
        omega,
        Matrices.of(
            sizes.length,
            sizes.length,
            (i, j) ->
                Math.hypot(sizes[i] * sizes[j], omega.get(i, j))
                    / Math.sqrt(terms.observations())));
  }

  @Override
  public Optional<Decomposition> beveridgeNelson() {
    return dynamics()
        .map(
            dynamics -> {
              NullSpace trends = nullSpace("factor", point.alpha());
              return new BeveridgeNelson(dynamics)
                  .decomposition(
                      Pivots.withIdentity(trends.basis(), trends.rows(List.of()), trends.units()));
            });
  }

  @Override
  public List<ChiSquaredTest> tests() {
    List<ChiSquaredTest> tests = new ArrayList<>();
    if (terms.lags() > 1) {
      tests.addAll(
          new CycleTests(model)
              .againstAll(cycles(), point.logDet() - model.unrestricted().logDet()));
    }
    model.testOfBeta().ifPresent(tests::add);
    return List.copyOf(tests);
  }

  @Override
  public List<String> notices() {
    List<String> notices = new ArrayList<>(model.notices());
    if (terms.lags() == 1) {
      notices.add(model.oneLag() + ", so this is the plain VECM");
    }
    if (model.pattern.isEmpty()) {
      Normalised.notice(betaRows, terms).ifPresent(notices::add);
    }
    dynamics().flatMap(Dynamics::caution).ifPresent(notices::add);
    model.autocorrelation().ifPresent(notices::add);
    return List.copyOf(notices);
  }

  private NullSpace nullSpace(String column, SimpleMatrix of) {
    double[] units = Matrices.columnLengths(errors.root());
    return new NullSpace(
        terms,
        column,
        Matrices.complement(of, Arrays.stream(units).map(unit -> 1 / unit).toArray()),
        SimpleMatrix.identity(units.length),
        errors,
        units);
  }

  private List<String> regressors() {
    List<String> names = terms.variables.names;
    return Stream.concat(
            IntStream.range(0, model.regressors() - rank())
                .mapToObj(
                    j -> Estimates.difference(names.get(j % names.size()), 1 + j / names.size())),
            Estimates.numbered("relation", rank()).stream())
        .toList();
  }

  /** Equation 17, for Θ B. */
  private SimpleMatrix thetaErrors(SimpleMatrix b) {
    return RankErrors.together(
        errors.withinSpan(point.xi(), b), errors.ofSpan(cofeatures.basis(), point.eta(), b));
  }

  /** The errors of L β R'. */
  private SimpleMatrix betaErrors(SimpleMatrix left, SimpleMatrix right) {
    SimpleMatrix levels = Regression.of(model.design.z1, model.design.z2).residuals();
    SimpleMatrix alpha = errors.whitened(point.alpha());
    return model
        .pattern
        .map(pattern -> pattern.errors(levels, alpha, left, right))
        .orElseGet(
            () ->
                Matrices.outer(
                    Matrices.rowLengths(
                        left.mult(StandardErrors.rootOfBeta(levels, betaRows, model.h))),
                    Matrices.rowLengths(right.mult(Triangular.inverseRoot(alpha)))));
  }

  /**
   * The coefficients of the terms that were regressed out. β's small error counts in theirs,
   * because it is multiplied by the levels' large mean.
   */
  private Estimates unrestricted() {
    VecmDesign design = model.design;
    int count = terms.firstColumnOfLag(1);
    SimpleMatrix free = Matrices.columns(design.z2, 0, count);
    SimpleMatrix z =
        Matrices.beside(
            Matrices.columns(design.z2, count, design.z2.getNumCols()),
            design.z1.mult(point.beta()));
    return new Estimates(
        terms.series(),
        terms.names(terms.design.given().subList(0, count)),
        Regression.of(design.z0.minus(z.mult(point.theta().transpose())), free)
            .coefficients()
            .transpose(),
        RankErrors.together(
            Matrices.outer(cofeatures.units(), Matrices.rowLengths(Triangular.inverseRoot(free))),
            RankErrors.together(
                thetaErrors(Regression.of(z, free).coefficients().transpose()),
                betaErrors(Regression.of(design.z1, free).coefficients(), point.alpha())
                    .transpose())));
  }

  private Optional<Dynamics> dynamics() {
    return terms.weaklyExogenous().isEmpty()
        ? Optional.of(
            new Dynamics(
                terms,
                point.beta(),
                point.alpha(),
                Matrices.beside(
                    unrestricted().matrix(),
                    Matrices.columns(point.theta(), 0, model.regressors() - rank())),
                cofeatures.units()))
        : Optional.empty();
  }
}
