package org.cointsim.internal.method.vecm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.VarianceRatioTest;
import org.cointsim.estimate.VecmFit;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.method.pattern.LinearPattern;
import org.cointsim.internal.method.pattern.WaldTest;
import org.cointsim.internal.regression.Estimates;
import org.cointsim.internal.regression.LevelsForm;
import org.cointsim.internal.text.Complaints;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/** A VECM's estimates. What needs another pass over the data is computed when it is asked for. */
public final class FittedVecm implements VecmFit {
  /** A normalising variable whose exclusion has a larger p-value than this gets a notice. */
  private static final double WEAK = 0.05;

  private final VecmDesign design;
  private final VecmTerms terms;
  private final SimpleMatrix h;
  private final SimpleMatrix a;
  private final Optional<PatternedVecm> patterned;
  private final AlphaBeta longRun;
  private final Normalised normalised;
  private @Nullable StandardErrors errors;
  private @Nullable ResidualChecks checks;

  private FittedVecm(VecmDesign design, int rank, Spans spans, Optional<PatternedVecm> patterned) {
    this.patterned = patterned;
    this.design = design;
    terms = design.terms;
    h = spans.h(design, rank);
    a = spans.a(design, rank);
    longRun =
        patterned.map(PatternedVecm::longRun).orElseGet(() -> AlphaBeta.of(design, rank, h, a));
    normalised = patterned.map(PatternedVecm::normalised).orElseGet(() -> new Normalised(longRun));
  }

  private synchronized StandardErrors errors() {
    if (errors == null) {
      errors =
          patterned
              .map(fit -> new StandardErrors(fit, longRun))
              .orElseGet(() -> new StandardErrors(design, longRun, normalised, h, a));
    }
    return errors;
  }

  private Estimates shortRun() {
    return new Estimates(
        terms.series(),
        terms.names(terms.design.given()),
        longRun.shortRun().coefficients().transpose(),
        errors().shortRun);
  }

  /**
   * Estimates a design. Throws {@link InvalidInputException} if the rank or a span does not fit.
   */
  public static FittedVecm of(VecmDesign design, int rank, Spans spans) {
    return of(design, rank, spans, Patterns.NONE);
  }

  /** The same with any patterns, which must fit too. */
  public static FittedVecm of(VecmDesign design, int rank, Spans spans, Patterns patterns) {
    int series = design.terms.series().size();
    Complaints.requireWithin("the rank", rank, 0, series, ", the number of modelled series");
    return patterns.equals(Patterns.NONE)
        ? new FittedVecm(design, rank, spans, Optional.empty())
        : new FittedVecm(
            design,
            rank,
            Spans.NONE,
            Optional.of(PatternedVecm.of(design, patterns.model(design, rank, spans))));
  }

  /** The estimates, in Johansen's normalisation. */
  public AlphaBeta longRun() {
    return longRun;
  }

  /** The same model's estimates on another sample. */
  public AlphaBeta refit(VecmDesign other) {
    return patterned.map(fit -> fit.on(other)).orElseGet(() -> AlphaBeta.of(other, rank(), h, a));
  }

  /** The rule that makes the modelled series again from the residuals. */
  public NullProcess process() {
    return NullProcess.of(
        terms.variables, terms.design, terms.lags(), Matrices.toRows(longRun.weights()));
  }

  @Override
  public VecmTerms sample() {
    return terms;
  }

  @Override
  public int rank() {
    return normalised.rows.length;
  }

  @Override
  public double logLikelihood() {
    return longRun.logLikelihood();
  }

  @Override
  public double[] eigenvalues() {
    return design.eigenvalues();
  }

  @Override
  public Coefficients beta() {
    return new Estimates(terms.levelNames(), relations(), normalised.beta, errors().beta);
  }

  @Override
  public List<String> normalisedOn() {
    return Arrays.stream(normalised.rows).mapToObj(row -> terms.levelNames().get(row)).toList();
  }

  @Override
  public Coefficients alpha() {
    return new Estimates(terms.series(), relations(), normalised.alpha, errors().alpha);
  }

  @Override
  public double[][] johansenBeta() {
    return Matrices.toRows(longRun.beta());
  }

  @Override
  public double[][] johansenAlpha() {
    return Matrices.toRows(longRun.alpha());
  }

  @Override
  public Coefficients pi() {
    return new Estimates(terms.series(), terms.levelNames(), longRun.impact(), errors().pi);
  }

  @Override
  public List<Coefficients> gamma() {
    return IntStream.range(1, terms.lags()).<Coefficients>mapToObj(this::gamma).toList();
  }

  private Estimates gamma(int lag) {
    return shortRun().columns(terms.firstColumnOfLag(lag), terms.firstColumnOfLag(lag + 1));
  }

  @Override
  public Coefficients deterministic() {
    return shortRun().columns(0, terms.deterministicTerms());
  }

  @Override
  public Estimates exogenous() {
    return shortRun().columns(terms.deterministicTerms(), terms.firstColumnOfLag(1));
  }

  @Override
  public double[][] omega() {
    SimpleMatrix root = longRun.shortRun().residuals();
    return Matrices.toRows(root.transpose().mult(root).divide(terms.observations()));
  }

  @Override
  public double[][] residuals() {
    return Matrices.toRows(residualMatrix());
  }

  @Override
  public List<double[][]> levels() {
    return longRun.levelMatrices(terms).stream().map(Matrices::toRows).toList();
  }

  @Override
  public double[][] roots() {
    return LevelsForm.roots(longRun.levelMatrices(terms), Matrices.columnLengths(design.z0));
  }

  @Override
  public List<ChiSquaredTest> tests() {
    return Stream.concat(
            patterned.stream().flatMap(fit -> fit.tests().stream()),
            LikelihoodRatios.of(design, rank(), h, a).stream().map(LikelihoodRatios.Ratio::test))
        .toList();
  }

  /**
   * The estimates under the null of one of those, where these have some spans. The null of one
   * span, or of a deterministic term, is estimated without the other restrictions.
   */
  FittedVecm under(ChiSquaredTest test, Spans spans) {
    return LikelihoodRatios.of(design, rank(), h, a).stream()
        .filter(ratio -> ratio.test().equals(test))
        .findFirst()
        .map(
            ratio ->
                of(
                    design.with(ratio.deterministic()),
                    rank(),
                    new Spans(
                        ratio.onBeta() ? spans.beta() : List.of(),
                        ratio.onAlpha() ? spans.alpha() : List.of())))
        .orElse(this);
  }

  @Override
  public ChiSquaredTest waldTest(String... vectors) {
    return WaldTest.of(
        LinearPattern.parse(
            "Wald hypothesis",
            List.of(vectors),
            terms.levelNames(),
            terms.variables.size(),
            rank()),
        normalised.beta,
        errors().betaChanges,
        Matrices.columnLengths(longRun.levels()));
  }

  @Override
  public Map<String, List<ChiSquaredTest>> seriesTests() {
    return SeriesTests.of(design, rank());
  }

  @Override
  public List<ChiSquaredTest> diagnostics() {
    return checks().chiSquared();
  }

  @Override
  public Optional<VarianceRatioTest> autocorrelation() {
    return checks().rao();
  }

  public synchronized ResidualChecks checks() {
    if (checks == null) {
      checks = new ResidualChecks(residualMatrix(), terms, longRun.beta());
    }
    return checks;
  }

  @Override
  public List<String> notices() {
    List<String> notices = new ArrayList<>(design.cautions());
    patterned.ifPresentOrElse(
        fit -> notices.addAll(fit.found().notices()),
        () -> Normalised.notice(normalised.rows, terms).ifPresent(notices::add));
    if (patterned.isEmpty() && h.getNumCols() == h.getNumRows() && rank() < terms.series().size()) {
      double[] eigenvalues = design.eigenvalues();
      for (int row : normalised.rows) {
        double p = LikelihoodRatios.exclusion(design, eigenvalues, rank(), row);
        if (p > WEAK) {
          notices.add(
              "beta is normalised on '"
                  + terms.levelNames().get(row)
                  + "', which may not belong in the relations (p = "
                  + Numbers.fixed(p, 2)
                  + " for leaving it out), so its entries may be unreliable; "
                  + Remedy.REORDER);
        }
      }
    }
    checks().caution().ifPresent(notices::add);
    return List.copyOf(notices);
  }

  private List<String> relations() {
    return Estimates.numbered("relation", rank());
  }

  private SimpleMatrix residualMatrix() {
    int n = terms.series().size();
    double[][] weights =
        Matrices.toRows(Matrices.beside(longRun.weights().negative(), SimpleMatrix.identity(n)));
    Matrices.Entries table = terms.table();
    return Matrices.of(
        terms.observations(),
        n,
        (t, i) -> {
          double sum = 0;
          for (int j = 0; j < weights[i].length; j++) {
            sum += weights[i][j] * table.at(t, j);
          }
          return sum;
        });
  }
}
