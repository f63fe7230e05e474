package org.cointsim.internal.method.vecm;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Pivots;
import org.cointsim.internal.linalg.Regression;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.regression.Regressor;
import org.ejml.simple.SimpleMatrix;

/**
 * Asymptotic standard errors of a VECM (Johansen 1995, chapter 13). β converges faster than the
 * rest, so those of α and of stationary regressors take it as known. Its error does count in Π,
 * where it may be the only one, and in the constant, the trend and the dummies, where the levels'
 * large mean multiplies it.
 *
 * <p>Every covariance matrix is a Kronecker product, so an entry's error is a factor for its row
 * times a factor for its column. Ω is divided here by T less the parameters per equation.
 */
public final class StandardErrors {
  /** The columns that move the levels for good, as a dummy does if it is a step. */
  private static final Set<Regressor.Kind> SHIFTS =
      Set.of(Regressor.Kind.POLYNOMIAL, Regressor.Kind.DUMMY, Regressor.Kind.SHIFT);

  final SimpleMatrix beta;
  final SimpleMatrix alpha;
  final SimpleMatrix pi;

  /** A row for each equation and a column for each of Z2. */
  final SimpleMatrix shortRun;

  /** Gives independent changes of β, each of one standard error. */
  final Supplier<List<SimpleMatrix>> betaChanges;

  StandardErrors(
      VecmDesign design, AlphaBeta longRun, Normalised normalised, SimpleMatrix h, SimpleMatrix a) {
    int rank = normalised.rows.length;
    SimpleMatrix root = root(design, longRun, rank * (a.getNumCols() + h.getNumCols() - rank));
    SimpleMatrix whitener = Triangular.inverseRoot(root).transpose();
    SimpleMatrix betaRows = rootOfBeta(longRun.levels(), normalised.rows, h);
    SimpleMatrix betaColumns = Triangular.inverseRoot(whitener.mult(normalised.alpha));
    beta = Matrices.outer(Matrices.rowLengths(betaRows), Matrices.rowLengths(betaColumns));
    betaChanges =
        () ->
            IntStream.range(0, betaRows.getNumCols() * rank)
                .mapToObj(
                    k ->
                        betaRows
                            .getColumn(k / rank)
                            .mult(betaColumns.getColumn(k % rank).transpose()))
                .toList();
    double[] loadings = Matrices.rowLengths(normalised.alpha.mult(betaColumns));

    Regression relations = Regression.of(design.z1.mult(normalised.beta), design.z2);
    SimpleMatrix relationRoot = Triangular.inverseRoot(relations.residuals());
    double[] equations = Matrices.rowLengths(a.mult(Triangular.inverseRoot(whitener.mult(a))));
    alpha = Matrices.outer(equations, Matrices.rowLengths(relationRoot));
    // A change of β along itself is one of α, so only its change apart from the relations counts
    // here.
    SimpleMatrix moments = longRun.levels().transpose().mult(longRun.levels().mult(longRun.beta()));
    SimpleMatrix apart =
        Pivots.freeDirections(h, moments, Matrices.columnLengths(longRun.levels()));
    SimpleMatrix betaApart = apart.mult(Triangular.inverseRoot(longRun.levels().mult(apart)));
    pi =
        RankErrors.together(
            Matrices.outer(equations, Matrices.rowLengths(normalised.beta.mult(relationRoot))),
            Matrices.outer(loadings, Matrices.rowLengths(betaApart)));

    SimpleMatrix throughAlpha =
        Matrices.outer(equations, Matrices.rowLengths(relations.coefficients().mult(relationRoot)));
    double[] levels =
        Matrices.rowLengths(Regression.of(design.z1, design.z2).coefficients().mult(betaApart));
    Arrays.setAll(
        levels, j -> SHIFTS.contains(design.terms.design.given().get(j).kind()) ? levels[j] : 0);
    shortRun =
        RankErrors.together(
            RankErrors.together(direct(design, root), throughAlpha),
            Matrices.outer(loadings, levels));
  }

  /**
   * Those under patterns. A β that needs α's pattern to identify it converges no faster than α, and
   * is never taken as known.
   */
  StandardErrors(PatternedVecm fit, AlphaBeta longRun) {
    VecmDesign design = fit.design();
    SimpleMatrix b = fit.found().beta();
    SimpleMatrix a = fit.found().alpha();
    SimpleMatrix root = root(design, longRun, fit.model().parameters());
    boolean joint = !fit.model().beta().identifies();
    UnaryOperator<SimpleMatrix> top = change -> Matrices.rows(change, 0, b.getNumRows());
    UnaryOperator<SimpleMatrix> bottom =
        change -> Matrices.rows(change, b.getNumRows(), change.getNumRows());
    UnaryOperator<SimpleMatrix> ofPi =
        change ->
            a.mult(top.apply(change).transpose()).plus(bottom.apply(change).mult(b.transpose()));
    List<SimpleMatrix> ofBeta = fit.changes(longRun.levels(), root, true, joint);
    List<SimpleMatrix> ofAlpha = fit.changes(longRun.levels(), root, joint, true);
    List<SimpleMatrix> ofBoth = fit.changes(longRun.levels(), root, true, true);
    betaChanges = () -> ofBeta.stream().map(top).toList();
    SimpleMatrix none = Matrices.above(b, a).createLike();
    beta = spread(ofBeta, none, top);
    alpha = spread(ofAlpha, none, bottom);
    pi = spread(ofBoth, none, ofPi);
    SimpleMatrix onGiven = Regression.of(design.z1, design.z2).coefficients().transpose();
    SimpleMatrix shifts = spread(ofBoth, none, change -> ofPi.apply(change).mult(onGiven));
    SimpleMatrix others = spread(ofAlpha, none, change -> ofPi.apply(change).mult(onGiven));
    shortRun =
        RankErrors.together(
            direct(design, root),
            Matrices.of(
                a.getNumRows(),
                onGiven.getNumCols(),
                (i, j) ->
                    (SHIFTS.contains(design.terms.design.given().get(j).kind()) ? shifts : others)
                        .get(i, j)));
  }

  /** The errors of a linear function of some independent changes. */
  private static SimpleMatrix spread(
      List<SimpleMatrix> changes, SimpleMatrix none, UnaryOperator<SimpleMatrix> function) {
    return changes.stream().map(function).reduce(function.apply(none), RankErrors::together);
  }

  /** A root of Ω, for a model with some parameters in α and β. */
  private static SimpleMatrix root(VecmDesign design, AlphaBeta longRun, int parameters) {
    int freedom =
        design.terms.observations() - design.z2.getNumCols() - parameters / design.z0.getNumCols();
    return longRun.shortRun().residuals().divide(Math.sqrt(freedom));
  }

  /** The errors that the coefficients of Z2 would have if Π were known. */
  private static SimpleMatrix direct(VecmDesign design, SimpleMatrix root) {
    return Matrices.outer(
        Matrices.columnLengths(root), Matrices.rowLengths(Triangular.inverseRoot(design.z2)));
  }

  /**
   * A root of the rows' factor in the covariance of a β in H's span with the identity in some rows.
   */
  public static SimpleMatrix rootOfBeta(SimpleMatrix levels, int[] rows, SimpleMatrix h) {
    SimpleMatrix free =
        Pivots.freeDirections(
            h, Matrices.unitVectors(h.getNumRows(), rows), Matrices.columnLengths(levels));
    return free.mult(Triangular.inverseRoot(levels.mult(free)));
  }
}
