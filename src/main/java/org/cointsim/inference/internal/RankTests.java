package org.cointsim.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.Vecm;
import org.cointsim.estimate.VecmSample;
import org.cointsim.inference.JohansenTest;
import org.cointsim.inference.TestOutcome;
import org.cointsim.model.Statistic;
import org.cointsim.simulate.internal.TabulatedJohansen;
import org.cointsim.simulate.internal.TabulatedTest;
import org.cointsim.table.internal.Distribution;
import org.cointsim.table.internal.TableKey;

/** Johansen's statistics of every rank, each with its distribution. */
public final class RankTests implements JohansenTest.Result {
  private static final TabulatedTest TEST = new TabulatedJohansen();

  /**
   * One rank's test.
   *
   * @param value the statistic
   * @param distribution its null distribution
   */
  public record Outcome(double value, Distribution distribution) implements TestOutcome {}

  private final Vecm.Eigenvalues solved;
  private final Map<Statistic, List<Outcome>> outcomes;

  private RankTests(Vecm.Eigenvalues solved, Map<Statistic, List<Outcome>> outcomes) {
    this.solved = solved;
    this.outcomes = outcomes;
  }

  /** Finds the tables for some eigenvalues, which must be able to answer for {@code levels}. */
  public static RankTests of(Vecm.Eigenvalues solved, TableSource tables, List<Double> levels) {
    VecmSample sample = solved.sample();
    int n = solved.values().size();
    double[] single =
        solved.values().stream()
            .mapToDouble(lambda -> -sample.observations() * Math.log1p(-lambda))
            .toArray();
    List<TableKey> keys =
        TEST.statistics().stream()
            .flatMap(
                statistic ->
                    IntStream.range(0, n)
                        .mapToObj(
                            r ->
                                TableKey.limit(
                                    TEST.name(),
                                    sample.deterministic(),
                                    n - r,
                                    sample.weaklyExogenous().size(),
                                    statistic)))
            .toList();
    Map<Statistic, List<Outcome>> outcomes = new EnumMap<>(Statistic.class);
    for (Distribution row : tables.get(TEST, keys, levels)) {
      int rank = n - row.key().trends();
      double value =
          row.key().statistic() == Statistic.TRACE
              ? Arrays.stream(single, rank, n).sum()
              : single[rank];
      outcomes
          .computeIfAbsent(row.key().statistic(), unused -> new ArrayList<>())
          .add(new Outcome(value, row));
    }
    return new RankTests(solved, outcomes);
  }

  /** The tests of the ranks from 0 up, for each statistic. */
  public Map<Statistic, List<Outcome>> outcomes() {
    return Collections.unmodifiableMap(outcomes);
  }

  @Override
  public VecmSample sample() {
    return solved.sample();
  }

  @Override
  public double[] eigenvalues() {
    return solved.values().stream().mapToDouble(Double::doubleValue).toArray();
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
    int n = solved.values().size();
    return IntStream.range(0, n)
        .filter(rank -> !outcome(statistic, rank).rejects(level))
        .findFirst()
        .orElse(n);
  }

  @Override
  public List<String> notices() {
    return List.copyOf(solved.notices());
  }

  private Outcome outcome(Statistic statistic, int rank) {
    List<Outcome> ranks = Objects.requireNonNull(outcomes.get(statistic));
    if (rank < 0 || rank >= ranks.size()) {
      throw new InvalidInputException(
          "the rank under the null must be from 0 to " + (ranks.size() - 1) + ", not " + rank);
    }
    return ranks.get(rank);
  }
}
