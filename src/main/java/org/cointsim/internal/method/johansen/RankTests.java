package org.cointsim.internal.method.johansen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.estimate.VecmSample;
import org.cointsim.inference.JohansenTest;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.analysis.checks.Assumption;
import org.cointsim.internal.analysis.checks.Checks;
import org.cointsim.internal.inference.Bootstrap;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.inference.Tabulated;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.model.JohansenCases;
import org.cointsim.internal.regression.KnownBreaks;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.text.Remedy;
import org.cointsim.model.Case;
import org.cointsim.model.Statistic;

/** Johansen's statistics of some or all ranks, each with its distribution. */
public final class RankTests implements JohansenTest.Result {

  final Inference inference;
  final List<Integer> ranks;
  private final VecmDesign design;
  private final double[] eigenvalues;
  private final double[] increments;
  private final List<String> notices;

  /** The test of each rank by the trace, and then by the largest eigenvalue. */
  private final List<TestOutcome> outcomes;

  /**
   * Tests some chosen ranks, or with none all, against distributions that can answer for some
   * levels.
   */
  public RankTests(
      VecmDesign design, List<Integer> chosen, Inference inference, List<Double> levels) {
    this.design = design;
    this.inference = inference;
    if (design.terms.variables.segments.any()) {
      new TabulatedJohansen().requireBreaks(design.terms.deterministic());
    }
    eigenvalues = design.eigenvalues();
    increments = RankStatistics.increments(design);
    ranks = RankStatistics.ranks(chosen, increments.length);
    Case deterministic = design.terms.deterministic();
    notices =
        design
            .terms
            .checks(inference.method())
            .by(inference.method())
            .noting(
                KnownBreaks.outliers(
                    design.terms.variables, design.terms.data, design.terms.lags()))
            .noting(RankAdvice.manyLags(design.terms, inference.method()))
            .searched(
                inference.method() == Method.ASYMPTOTIC ? design.terms.criterionValues().size() : 0,
                design.terms.observations())
            .assume(Checks.OF_UNIT_ROOTS)
            .assume(
                Assumption.NO_DRIFT,
                ", and case "
                    + deterministic
                    + " assumes no drift; "
                    + Remedy.OTHER_CASE
                    + " rtrend")
            .unless(
                deterministic == Case.CONST || JohansenCases.powers(deterministic) > 1,
                Assumption.NO_DRIFT)
            .notices();
    outcomes = inference.resamples() ? bootstrapped(levels) : tabulated(levels);
  }

  private List<TestOutcome> tabulated(List<Double> levels) {
    List<Distribution> tables = RankStatistics.tables(design.terms, ranks, inference, levels);
    Inference.leftOut(tables.get(0), design.terms, design.terms.variables).ifPresent(notices::add);
    return IntStream.range(0, tables.size())
        .<TestOutcome>mapToObj(
            i ->
                new Tabulated(
                    RankStatistics.value(
                        RankStatistics.ALL.get(i / ranks.size()),
                        increments,
                        ranks.get(i % ranks.size())),
                    tables.get(i),
                    true))
        .toList();
  }

  private List<TestOutcome> bootstrapped(List<Double> levels) {
    List<List<TestOutcome>> byRank =
        Bootstrap.run(
            ranks.stream()
                .map(rank -> RankStatistics.hypothesis(design, increments, rank))
                .toList(),
            inference,
            levels,
            notices::add);
    return Stream.of(0, 1)
        .flatMap(statistic -> byRank.stream().map(both -> both.get(statistic)))
        .toList();
  }

  /** The tables that were used; none for a bootstrap. */
  List<Distribution> tables() {
    return Tabulated.tables(outcomes.stream());
  }

  /** The test of a rank by a statistic. */
  TestOutcome outcome(Statistic statistic, int rank) {
    RankStatistics.requireRank(rank, increments.length);
    return outcomes.get(RankStatistics.ALL.indexOf(statistic) * ranks.size() + ranks.indexOf(rank));
  }

  /** Whether every rank was tested, so that one can be selected. */
  boolean selects() {
    return ranks.size() == increments.length;
  }

  @Override
  public VecmSample sample() {
    return design.terms;
  }

  @Override
  public double[] eigenvalues() {
    return eigenvalues.clone();
  }

  @Override
  public TestOutcome trace(int rank) {
    return outcome(Statistic.TRACE, rank);
  }

  @Override
  public TestOutcome maxEigenvalue(int rank) {
    return outcome(Statistic.MAXEIG, rank);
  }

  @Override
  public int selectedRank(Statistic statistic, double level) {
    return IntStream.range(0, increments.length)
        .filter(rank -> !outcome(statistic, rank).rejects(level))
        .findFirst()
        .orElse(increments.length);
  }

  @Override
  public List<String> notices() {
    return notices(List.of(0.05));
  }

  /** The notices, for a reader who selects a rank at some levels. */
  List<String> notices(List<Double> levels) {
    List<String> all = new ArrayList<>(notices);
    drift().ifPresent(all::add);
    if (selects()
        && RankStatistics.ALL.stream()
            .anyMatch(
                statistic ->
                    levels.stream()
                        .anyMatch(level -> selectedRank(statistic, level) == increments.length))) {
      all.add(RankAdvice.fullRank(design.terms));
    }
    return List.copyOf(all);
  }

  /** A notice if the case assumes a drift that the data do not show. */
  public Optional<String> drift() {
    return RankAdvice.drift(design, increments);
  }
}
