package org.cointsim.internal.method.vecm;

import java.io.Serializable;
import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.VecmFit;
import org.cointsim.internal.dgp.Truth;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Choices;
import org.cointsim.internal.study.procedure.FitPlan;
import org.cointsim.internal.study.procedure.Procedure;

/**
 * {@code fit vecm} in a study: the free entries of β, those of α, and the likelihood-ratio tests.
 *
 * @param spec the regressors
 * @param rank the rank
 * @param spans the restrictions
 * @param patterns likewise
 * @param resampling where the tests' p-values come from
 */
public record VecmProcedure(
    VecmSpec spec, int rank, Spans spans, Patterns patterns, Inference.Resampling resampling)
    implements Procedure, Serializable {
  @Override
  public int extraRows() {
    return spec.presample();
  }

  /** A plan of some model that can also report the order that each sample had. */
  public static Prepared withLags(Prepared plan, VecmSpec model, VecmDesign probe) {
    return new Choices()
        .withLags(probe.terms.lags(), "")
        .addedTo(plan, data -> new Choices().withLags(VecmDesign.of(model, data).terms.lags(), ""));
  }

  @Override
  public Prepared plan(CellFacts setting) {
    VecmDesign design = VecmDesign.of(spec, setting.probe(extraRows()));
    return withLags(estimates(design, setting), spec, design);
  }

  private Prepared estimates(VecmDesign design, CellFacts setting) {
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
    boolean resamples = resampling.applies();
    RatioBootstrap bootstrap = new RatioBootstrap(rank, spans, patterns);
    plan.tests(
        VecmFit::tests,
        rank,
        (fit, test, findings) ->
            resamples
                ? findings.pValues(bootstrap.of(fit, test, 0), resampling, 0)[0]
                : test.pValue());
    Prepared general = plan.plan(VecmPlan.of(spec, setting), this::fit);
    List<String> names = List.copyOf(setting.names());
    int rows = design.terms.variables.rows;
    FitPlan.Reporter<VecmFit> reporter = plan.reporter();
    int quantities = general.quantities().size();
    return resamples
            || !plain
            || spec.breaks().any()
            || !spans.beta().isEmpty()
            || !spans.alpha().isEmpty()
        ? general
        : new Prepared(
            general.quantities(),
            () ->
                new UnrestrictedVecms(spec, CellFacts.probe(names, rows), rank, quantities)
                    .evaluator(
                        (data, findings) ->
                            reporter.accept(fit(VecmDesign.of(spec, data)), findings)));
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
