package org.cointsim.internal.method.johansen;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.Vecm;
import org.cointsim.estimate.VecmSample;
import org.cointsim.inference.JohansenTest;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.inference.Bootstrap;
import org.cointsim.internal.inference.Simulator;
import org.cointsim.internal.inference.TableSource;
import org.cointsim.internal.method.vecm.Cautions;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.model.Statistic;
import org.cointsim.table.internal.Distribution;

/** Johansen's statistics of some or all ranks, each with its distribution. */
public final class RankTests implements JohansenTest.Result {
  private record Tabulated(double value, Distribution distribution) implements TestOutcome {}

  private final VecmSample sample;
  private final double[] eigenvalues;
  private final RankMethod method;
  private final Map<Statistic, List<TestOutcome>> outcomes;
  private final List<String> notices;

  private RankTests(
      Vecm.Eigenvalues solved,
      RankMethod method,
      Map<Statistic, List<TestOutcome>> outcomes,
      List<String> more) {
    sample = solved.sample();
    eigenvalues = values(solved);
    this.method = method;
    this.outcomes = outcomes;
    notices =
        Stream.concat(
                Cautions.of(sample, method.method() == Method.ASYMPTOTIC).stream(), more.stream())
            .toList();
  }

  /** Tests against tables, which must be able to answer for {@code levels}. */
  public static RankTests tabulated(
      Vecm.Eigenvalues solved, RankMethod method, TableSource tables, List<Double> levels) {
    double[] increments = RankMethod.increments(values(solved), solved.sample());
    Map<Statistic, List<TestOutcome>> outcomes = new EnumMap<>(Statistic.class);
    for (Distribution row : method.lookUp(solved.sample(), tables, levels)) {
      Statistic statistic = row.key().johansenStatistic();
      outcomes
          .computeIfAbsent(statistic, unused -> new ArrayList<>())
          .add(
              new Tabulated(
                  RankMethod.value(statistic, increments, increments.length - row.key().trends()),
                  row));
    }
    boolean unmatched =
        method.method() == Method.FINITE
            && (solved.sample().seasons() > 1 || !solved.sample().dummies().isEmpty());
    return new RankTests(
        solved,
        method,
        outcomes,
        unmatched
            ? List.of(
                "the finite-sample tables are for a model without seasonals and dummies, which cost observations too; the bootstrap allows for them")
            : List.of());
  }

  /** Tests by a bootstrap, which must have enough draws to reject at {@code levels}. */
  public static RankTests bootstrapped(
      Vecm.Eigenvalues solved,
      RankMethod method,
      Simulator simulator,
      long seed,
      List<Double> levels) {
    levels.forEach(method::requireLevel);
    Bootstrap bootstrap = new Bootstrap(VecmDesign.of(solved.sample()), method);
    return new RankTests(solved, method, bootstrap.run(simulator, seed), bootstrap.notices());
  }

  /** How the ranks were tested. */
  public RankMethod method() {
    return method;
  }

  /** The ranks that were tested. */
  public List<Integer> ranks() {
    return method.ranks(eigenvalues.length);
  }

  /** The tables that were used; none for a bootstrap. */
  public List<Distribution> tables() {
    return outcomes.values().stream()
        .flatMap(List::stream)
        .map(TestOutcome::distribution)
        .filter(Distribution.class::isInstance)
        .map(Distribution.class::cast)
        .toList();
  }

  /** The test of a rank by a statistic. */
  public TestOutcome outcome(Statistic statistic, int rank) {
    List<TestOutcome> tests = outcomes.get(statistic);
    if (tests == null) {
      throw new InvalidInputException(
          "Johansen's statistics are trace and maxeig, not " + statistic);
    }
    if (!ranks().contains(rank)) {
      throw new InvalidInputException(
          "the rank under the null must be from 0 to "
              + (eigenvalues.length - 1)
              + ", not "
              + rank);
    }
    return tests.get(ranks().indexOf(rank));
  }

  @Override
  public VecmSample sample() {
    return sample;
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
    return IntStream.range(0, eigenvalues.length)
        .filter(rank -> !outcome(statistic, rank).rejects(level))
        .findFirst()
        .orElse(eigenvalues.length);
  }

  @Override
  public List<String> notices() {
    return notices(List.of(0.05));
  }

  /** The notices, for a reader who selects a rank at some levels. */
  public List<String> notices(List<Double> levels) {
    int n = eigenvalues.length;
    List<String> all = new ArrayList<>(notices);
    drift().ifPresent(all::add);
    if (ranks().size() == n
        && RankMethod.STATISTICS.stream()
            .anyMatch(
                statistic ->
                    levels.stream().anyMatch(level -> selectedRank(statistic, level) == n))) {
      all.add(RankAdvice.fullRank(sample));
    }
    return List.copyOf(all);
  }

  /** A notice if the case assumes a drift that the data do not show. */
  public Optional<String> drift() {
    return RankAdvice.drift(sample, RankMethod.increments(eigenvalues, sample));
  }

  private static double[] values(Vecm.Eigenvalues solved) {
    return solved.values().stream().mapToDouble(Double::doubleValue).toArray();
  }
}
