package org.cointsim.internal.method.vecm;

import java.io.Serializable;
import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.VecmFit;
import org.cointsim.inference.Method;
import org.cointsim.internal.dgp.Truth;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.FitPlan;
import org.cointsim.internal.study.procedure.Procedure;

/**
 * {@code fit vecm} in a study: the free entries of β, those of α, and the likelihood-ratio tests.
 *
 * @param spec the regressors
 * @param rank the rank
 * @param spans the restrictions
 * @param patterns likewise
 * @param method where the tests' p-values come from
 * @param draws the samples of a bootstrap
 */
public record VecmProcedure(
    VecmSpec spec, int rank, Spans spans, Patterns patterns, Method method, int draws)
    implements Procedure, Serializable {
  @Override
  public int extraRows() {
    return spec.presample();
  }

  @Override
  public Plan plan(CellFacts setting) {
    VecmDesign design = VecmDesign.of(spec, setting.probe(extraRows()));
    VecmFit probe = fit(design);
    Truth truth = TrueModel.seenBy(probe.sample(), setting);
    FitPlan<VecmFit> plan = new FitPlan<>(probe);
    // A pattern has its own normalisation, in which the process's parameters are not known.
    boolean plain = patterns.equals(Patterns.NONE);
    double[][] beta = probe.beta().standardErrors();
    double[][] alpha = probe.alpha().standardErrors();
    plan.matrix(
        "beta",
        VecmFit::beta,
        (i, j) -> plain ? i >= rank : beta[i][j] > 0,
        truth.normalisedBeta(rank).filter(known -> plain).map(Matrices::ofRows));
    plan.matrix(
        "alpha",
        VecmFit::alpha,
        (i, j) -> plain || alpha[i][j] > 0,
        truth.normalisedAlpha(rank).filter(known -> plain).map(Matrices::ofRows));
    boolean resamples = Inference.resamples(method);
    RatioBootstrap bootstrap = new RatioBootstrap(rank, spans, patterns);
    plan.tests(
        VecmFit::tests,
        rank,
        (fit, test, seed) ->
            resamples
                ? bootstrap.of(fit, test.name()).pValues(0, method, new Block(seed, 0, draws))[0]
                : test.pValue());
    Plan general = plan.plan(VecmSamples.of(spec, setting), this::fit);
    List<String> names = List.copyOf(setting.names());
    int rows = design.terms.variables.rows;
    Design shape = design.terms.design;
    return resamples
            || !plain
            || spec.breaks().any()
            || !spans.beta().isEmpty()
            || !spans.alpha().isEmpty()
        ? general
        : new Plan(
            general.quantities(),
            () ->
                new UnrestrictedVecms(
                    new VecmSamples(spec, names, rows, UnrestrictedVecms::arranged),
                    shape,
                    rank,
                    general));
  }

  private VecmFit fit(VecmDesign design) {
    VecmFit fit = FittedVecm.of(design, rank, spans, patterns);
    if (patterns.equals(Patterns.NONE)
        && !fit.normalisedOn().equals(fit.beta().rowNames().subList(0, rank))) {
      throw new InvalidInputException(
          "beta cannot be normalised on the leading series; put others first with columns");
    }
    return fit;
  }
}
