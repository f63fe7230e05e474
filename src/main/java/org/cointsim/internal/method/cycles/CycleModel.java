package org.cointsim.internal.method.cycles;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.internal.linalg.Canonical;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.method.pattern.Ascent;
import org.cointsim.internal.method.pattern.BetaSpace;
import org.cointsim.internal.method.pattern.LinearPattern;
import org.cointsim.internal.method.pattern.Maxima;
import org.cointsim.internal.method.vecm.AlphaBeta;
import org.cointsim.internal.method.vecm.FittedVecm;
import org.cointsim.internal.method.vecm.LikelihoodRatios;
import org.cointsim.internal.method.vecm.Patterns;
import org.cointsim.internal.method.vecm.Spans;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.ejml.simple.SimpleMatrix;

/**
 * A VECM after stage one of Warne (2008), ready for any number of cycles.
 *
 * <p>Iterations run in orthonormal coordinates, which also absorb the span of β. So neither they
 * nor their stopping rule depend on the data's scales.
 */
public final class CycleModel {
  final CycleSpec spec;
  final VecmDesign design;
  final int rank;
  final SimpleMatrix h;
  final Optional<LinearPattern> pattern;
  final CycleRegression regression;

  /** Turns the coordinates' β into the data's. */
  private final SimpleMatrix basis;

  private final CycleRegression orthonormal;
  private final Optional<LinearPattern> orthonormalPattern;
  private final CycleSteps steps;

  /** Stage one's β, in the coordinates. */
  private final SimpleMatrix start;

  /** The other values of β that a climb starts from. */
  private final List<SimpleMatrix> otherStarts;

  /** What the searches so far have found of several maxima. */
  private final Set<String> notices = new LinkedHashSet<>();

  private CycleModel(CycleSpec spec, VecmDesign design, int rank) {
    this.spec = spec;
    this.design = design;
    this.rank = rank;
    h = spec.spans().h(design, rank);
    pattern =
        spec.pattern().isEmpty()
            ? Optional.empty()
            : Optional.of(Patterns.ofBeta(spec.pattern(), design.terms, rank).identified());
    regression = CycleRegression.of(design);
    SimpleMatrix spanned = regression.levels().mult(h);
    basis = h.mult(Triangular.inverseRoot(spanned));
    orthonormal = regression.orthonormal(basis);
    orthonormalPattern = pattern.map(known -> known.transformed(Triangular.of(spanned)));
    // A pattern that only identifies β leaves its span free.
    Optional<LinearPattern> restricting = pattern.filter(known -> known.restrictions() > 0);
    steps =
        new CycleSteps(
            orthonormal,
            restricting.map(
                known -> BetaSpace.of(known, wider -> true).transformed(Triangular.of(spanned))));
    SimpleMatrix vectors =
        Canonical.of(orthonormal.y(), orthonormal.levels(), orthonormal.lags()).xWeights();
    SimpleMatrix johansen = Matrices.orthonormal(Matrices.columns(vectors, 0, rank));
    UnaryOperator<SimpleMatrix> allowed =
        beta ->
            orthonormalPattern
                .filter(unused -> restricting.isPresent())
                .map(known -> known.at(known.nearest(beta)))
                .orElse(beta);
    otherStarts = Maxima.otherSubsets(vectors, rank).stream().map(allowed).toList();
    start =
        restricting.isPresent()
            ? highest(
                    allowed.apply(johansen),
                    fullRank(),
                    steps::switching,
                    "beta in its pattern",
                    "the estimate of beta in its pattern")
                .beta()
            : johansen;
  }

  /** What the reader should know about the data, and about the maxima that were sought so far. */
  List<String> notices() {
    return Lists.joined(design.cautions(), notices);
  }

  /** A notice if the residuals of the VECM without cycles are autocorrelated. */
  Optional<String> autocorrelation() {
    return FittedVecm.of(design, rank, Spans.NONE).checks().caution();
  }

  /** Runs stage one. Throws {@link InvalidInputException} if the specification does not fit. */
  public static CycleModel of(CycleSpec spec, Series data, int rank) {
    return of(spec, VecmDesign.of(spec.model(), data), rank);
  }

  static CycleModel of(CycleSpec spec, VecmDesign design, int rank) {
    design.requireTrends(rank);
    return new CycleModel(spec, design, rank);
  }

  /** Estimates the model with a number of cycles. */
  public FittedCycles fit(int cycles) {
    requireCycles(cycles);
    CommonCycles.Estimator estimator = estimator(cycles);
    Ascent ascent = maximise(estimator, cycles, start);
    return new FittedCycles(
        this,
        cycles,
        estimator,
        new Ascent(inData(ascent.beta()), ascent.iterations(), ascent.gradient()));
  }

  /** The basis of a span of the series that has β's pattern, if there is one. */
  public Optional<SimpleMatrix> inPattern(SimpleMatrix span) {
    return pattern.flatMap(known -> known.within(span));
  }

  /** Refuses a number of cycles that the model cannot have. */
  void requireCycles(int cycles) {
    int series = series();
    if (design.terms.lags() == 1 && cycles != rank) {
      throw new InvalidInputException(
          oneLag()
              + ", here "
              + rank
              + " and not "
              + cycles
              + "; use 2 lags or more for other numbers");
    }
    if (cycles < rank || cycles >= series) {
      throw new InvalidInputException(
          "the number of cycles must be from "
              + rank
              + ", the rank, to "
              + (series - 1)
              + ", one less than the series, not "
              + cycles
              + (cycles == series
                  ? "; as many cycles as series restrict nothing, and are the plain VECM"
                  : ""));
    }
  }

  /** Why one lag leaves nothing to choose. */
  String oneLag() {
    return "with 1 lag in levels"
        + design.terms.criterion().map(criterion -> ", which " + criterion + " chose,").orElse("")
        + " there are no lagged differences: the co-features are then orthogonal to alpha alone, and the number of cycles is always the cointegrating rank";
  }

  int series() {
    return design.z0.getNumCols();
  }

  /** The columns of Θ. */
  int regressors() {
    return regression.lags().getNumCols() + rank;
  }

  /** The rank of an unrestricted Θ. */
  int fullRank() {
    return Math.min(series(), regressors());
  }

  /** The squared canonical correlations of Δy_t and z_t, at stage one's β. */
  double[] eigenvalues() {
    return orthonormal.canonical(orthonormal.regressors(start)).squares();
  }

  /** Stage one's estimates with an unrestricted Θ, in the data's units. */
  CyclePoint unrestricted() {
    return regression.given(inData(start), fullRank());
  }

  /**
   * What the estimator loses of log det Ω, against an unrestricted Θ, at each of some rising
   * numbers of cycles. A climb that ends below the model before it is repeated from that model's β.
   */
  Map<Integer, Double> losses(List<Integer> numbers) {
    Map<Integer, Double> losses = new HashMap<>();
    double unrestricted = orthonormal.given(start, fullRank()).logDet();
    CyclePoint last = null;
    for (int cycles : numbers) {
      if (cycles == fullRank()) {
        losses.put(cycles, 0.0);
        continue;
      }
      CyclePoint point =
          orthonormal.given(maximise(estimator(cycles), cycles, start).beta(), cycles);
      if (last != null && point.logDet() > last.logDet()) {
        point = orthonormal.given(maximise(estimator(cycles), cycles, last.beta()).beta(), cycles);
      }
      losses.put(cycles, point.logDet() - unrestricted);
      last = point;
    }
    return losses;
  }

  /** The test of β's restriction, which stage one gives. */
  Optional<ChiSquaredTest> testOfBeta() {
    int restrictions =
        pattern.map(LinearPattern::restrictions).orElse(rank * (h.getNumRows() - h.getNumCols()));
    if (restrictions == 0) {
      return Optional.empty();
    }
    double value =
        Math.max(
            0,
            2
                * (AlphaBeta.of(design, rank).logLikelihood()
                    - design.logLikelihood(unrestricted().residuals())));
    return Optional.of(
        pattern.isPresent()
            ? new ChiSquaredTest("lr_beta", "beta has its pattern", value, restrictions)
            : LikelihoodRatios.ofBeta(value, restrictions));
  }

  private CommonCycles.Estimator estimator(int cycles) {
    boolean merges = cycles == rank && pattern.map(LinearPattern::restrictions).orElse(0) == 0;
    CommonCycles.Estimator estimator =
        Objects.requireNonNullElse(
            spec.search().estimator(),
            merges ? CommonCycles.Estimator.MERGED : CommonCycles.Estimator.ITERATED);
    if (estimator == CommonCycles.Estimator.MERGED && !merges) {
      throw new InvalidInputException(
          "the merged estimator needs as many cycles as the rank, "
              + rank
              + ", and no pattern that restricts beta; choose two-stage, iterated or one-stage");
    }
    return estimator;
  }

  private Ascent maximise(CommonCycles.Estimator estimator, int cycles, SimpleMatrix from) {
    CyclePoint first =
        orthonormal.given(
            estimator == CommonCycles.Estimator.MERGED
                ? Matrices.orthonormal(orthonormal.merged(rank))
                : from,
            cycles);
    String model = Numbers.counted(cycles, "cycle");
    String what = "the " + estimator + " estimator of " + model;
    return switch (estimator) {
      case MERGED, TWO_STAGE -> new Ascent(first.beta(), 0, steps.switching(first).gradient());
      case ITERATED -> highest(from, cycles, steps::switching, model, what);
      case ONE_STAGE -> highest(from, cycles, steps::newton, model, what);
    };
  }

  /** Climbs from a start and from the other ones, and keeps the highest maximum. */
  private Ascent highest(
      SimpleMatrix from,
      int cycles,
      Function<CyclePoint, Ascent.Step<CyclePoint>> step,
      String model,
      String what) {
    Function<SimpleMatrix, Ascent> climb =
        beta ->
            Ascent.from(
                orthonormal.given(beta, cycles),
                step,
                spec.search().tolerance(),
                spec.search().maxIterations(),
                what);
    Maxima maxima =
        Maxima.of(
            climb.apply(from),
            otherStarts,
            climb,
            ascent ->
                -design.terms.observations()
                    / 2.0
                    * orthonormal.given(ascent.beta(), cycles).logDet(),
            model);
    notices.addAll(maxima.notices());
    return maxima.best();
  }

  /** A β of the coordinates in the data's units. A pattern's fixed entries come back exactly. */
  private SimpleMatrix inData(SimpleMatrix beta) {
    return pattern
        .map(known -> known.at(orthonormalPattern.orElseThrow().nearest(beta)))
        .orElseGet(() -> basis.mult(beta));
  }
}
