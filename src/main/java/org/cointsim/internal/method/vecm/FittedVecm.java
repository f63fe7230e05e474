package org.cointsim.internal.method.vecm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.VarianceRatioTest;
import org.cointsim.estimate.VecmFit;
import org.cointsim.estimate.VecmSample;
import org.cointsim.internal.Numbers;
import org.cointsim.internal.Remedy;
import org.cointsim.internal.regression.Estimates;
import org.cointsim.internal.regression.LevelsForm;
import org.cointsim.linalg.internal.Matrices;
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
  private final AlphaBeta longRun;
  private final Normalised normalised;
  private @Nullable StandardErrors errors;
  private @Nullable ResidualChecks checks;

  private FittedVecm(VecmDesign design, int rank, Spans spans) {
    this.design = design;
    terms = design.terms;
    h = spans.h(design, rank);
    a = spans.a(design, rank);
    longRun = AlphaBeta.of(design, rank, h, a);
    normalised = new Normalised(longRun);
  }

  private synchronized StandardErrors errors() {
    if (errors == null) {
      errors = new StandardErrors(design, longRun, normalised, h, a);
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
    int series = design.terms.series().size();
    if (rank < 0 || rank > series) {
      throw new InvalidInputException(
          "the rank must be from 0 to " + series + ", the number of modelled series, not " + rank);
    }
    return new FittedVecm(design, rank, spans);
  }

  @Override
  public VecmSample sample() {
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
    return new Estimates(terms.series(), terms.levelNames(), impact(), errors().pi);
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
    return levelMatrices().stream().map(Matrices::toRows).toList();
  }

  @Override
  public double[][] roots() {
    return LevelsForm.roots(levelMatrices(), Matrices.columnLengths(design.z0));
  }

  @Override
  public List<ChiSquaredTest> tests() {
    return LikelihoodRatios.of(design, rank(), h, a);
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
    Normalised.notice(normalised.rows, terms).ifPresent(notices::add);
    if (h.getNumCols() == h.getNumRows() && rank() < terms.series().size()) {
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

  /** Those of Z2's columns from one up to, but not including, another, without their errors. */
  private SimpleMatrix coefficients(int from, int to) {
    return Matrices.rows(longRun.shortRun().coefficients(), from, to).transpose();
  }

  private SimpleMatrix impact() {
    return longRun.alpha().mult(longRun.beta().transpose());
  }

  private List<SimpleMatrix> levelMatrices() {
    List<SimpleMatrix> differences = new ArrayList<>();
    differences.add(
        Matrices.beside(
            SimpleMatrix.identity(terms.series().size()).negative(),
            coefficients(terms.deterministicTerms(), terms.firstColumnOfLag(1))));
    IntStream.range(1, terms.lags())
        .forEach(
            lag ->
                differences.add(
                    coefficients(terms.firstColumnOfLag(lag), terms.firstColumnOfLag(lag + 1))));
    return LevelsForm.matrices(
        Matrices.columns(impact(), 0, terms.variables.names.size()), differences);
  }

  private SimpleMatrix residualMatrix() {
    int n = terms.series().size();
    double[][] weights =
        Matrices.toRows(
            Matrices.beside(
                Matrices.beside(longRun.shortRun().coefficients().transpose(), impact()).negative(),
                SimpleMatrix.identity(n)));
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
