package org.cointsim.internal.method.vecm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Regression;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.method.pattern.LinearPattern;
import org.cointsim.internal.method.pattern.PatternModel;
import org.cointsim.internal.method.pattern.PatternSearch;
import org.cointsim.internal.text.Lists;
import org.ejml.simple.SimpleMatrix;

/**
 * A VECM's α and β in their patterns.
 *
 * @param design the regression
 * @param model the patterns
 * @param found the maximum
 */
record PatternedVecm(VecmDesign design, PatternModel model, PatternSearch.Found found) {
  static PatternedVecm of(VecmDesign design, PatternModel model) {
    return new PatternedVecm(design, model, search(design, model).highest());
  }

  /** The estimates on other data, by one climb from these. */
  AlphaBeta on(VecmDesign other) {
    return new PatternedVecm(other, model, search(other, model).from(found.beta())).longRun();
  }

  /**
   * The design is a triangular factor, so its lower rows are the residuals on its first columns.
   */
  private static PatternSearch search(VecmDesign design, PatternModel model) {
    int given = design.z2.getNumCols();
    int rows = design.z2.getNumRows();
    return new PatternSearch(
        model,
        Matrices.rows(design.z0, given, rows),
        Matrices.rows(design.z1, given, rows),
        design.terms.observations());
  }

  AlphaBeta longRun() {
    SimpleMatrix levels = Regression.of(design.z1, design.z2).residuals();
    SimpleMatrix beta = AlphaBeta.unit(design, found.beta(), levels);
    SimpleMatrix turn =
        levels
            .mult(found.beta())
            .transpose()
            .mult(levels.mult(beta))
            .divide(design.terms.observations());
    return AlphaBeta.at(design, beta, found.alpha().mult(turn), levels);
  }

  /**
   * Each vector counts as normalised on its first entry that is fixed and not zero, or else on its
   * first that is not zero.
   */
  Normalised normalised() {
    SimpleMatrix fixed = model.beta().fixed();
    return new Normalised(
        IntStream.range(0, fixed.getNumCols())
            .map(
                j ->
                    Stream.of(fixed, found.beta())
                        .flatMapToInt(
                            matrix ->
                                IntStream.range(0, fixed.getNumRows())
                                    .filter(i -> matrix.get(i, j) != 0))
                        .findFirst()
                        .orElseThrow())
            .toArray(),
        found.beta(),
        found.alpha());
  }

  /** The likelihood ratio of all the restrictions, after that of β's alone if α has some too. */
  List<ChiSquaredTest> tests() {
    if (model.restrictions() == 0) {
      return List.of();
    }
    SimpleMatrix alpha = found.alpha();
    int onBeta = model.beta().restrictions();
    boolean identifies = model.beta().identifies();
    double value = longRun().against(AlphaBeta.of(design, alpha.getNumCols()));
    if (model.restrictions() == onBeta) {
      return List.of(new ChiSquaredTest("lr_beta", "beta has its pattern", value, onBeta));
    }
    if (identifies && onBeta == 0) {
      return List.of(
          new ChiSquaredTest("lr_alpha", "alpha has its pattern", value, model.restrictions()));
    }
    List<ChiSquaredTest> tests = new ArrayList<>();
    if (identifies) {
      tests.addAll(
          of(
                  design,
                  PatternModel.of(
                      model.beta(),
                      LinearPattern.spanned(
                          alpha.createLike(), SimpleMatrix.identity(alpha.getNumRows()))))
              .tests());
    }
    tests.add(
        new ChiSquaredTest(
            "lr_beta_alpha", "beta and alpha have their patterns", value, model.restrictions()));
    return tests;
  }

  /**
   * Independent changes of β, with those of α beneath, each of one standard error.
   *
   * @param root a matrix R with R'R = Ω
   * @param ofBeta whether β is unknown
   * @param ofAlpha whether α is
   */
  List<SimpleMatrix> changes(
      SimpleMatrix levels, SimpleMatrix root, boolean ofBeta, boolean ofAlpha) {
    List<SimpleMatrix> betas = ofBeta ? model.beta().directions() : List.of();
    List<SimpleMatrix> alphas = ofAlpha ? model.alpha().directions() : List.of();
    SimpleMatrix whitener = Triangular.inverseRoot(root);
    SimpleMatrix weights =
        Triangular.inverseRoot(
            Matrices.flattened(
                levels.getNumRows() * root.getNumCols(),
                PatternModel.derivatives(found.beta(), betas, found.alpha(), alphas).stream()
                    .map(change -> levels.mult(change).mult(whitener))
                    .toList()));
    List<SimpleMatrix> both =
        Lists.joined(
            Lists.map(betas, change -> Matrices.above(change, found.alpha().createLike())),
            Lists.map(alphas, change -> Matrices.above(found.beta().createLike(), change)));
    return IntStream.range(0, both.size())
        .mapToObj(k -> LinearPattern.combine(both, weights.getColumn(k), both.get(0).createLike()))
        .toList();
  }
}
