package org.cointsim.internal.method.johansen;

import java.util.List;
import java.util.OptionalLong;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.method.johansen.sampler.JohansenFinite;
import org.cointsim.internal.method.johansen.sampler.JohansenLimit;
import org.cointsim.internal.simulate.Sampler;
import org.cointsim.internal.simulate.Sampling;
import org.cointsim.internal.simulate.TabulatedTest;
import org.cointsim.model.Case;
import org.cointsim.model.Statistic;
import org.cointsim.model.internal.JohansenCases;
import org.cointsim.table.internal.Provenance;
import org.cointsim.table.internal.TableKey;

/** The tables of Johansen's trace and max-eigenvalue statistics: the limits, and finite samples. */
public record TabulatedJohansen() implements TabulatedTest {
  /** The test's name. */
  public static final String NAME = "johansen";

  /** The most trends and exogenous variables together. */
  public static final int MAX_VARIABLES = 100;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Enum<?>> statistics() {
    return List.of(Statistic.TRACE, Statistic.MAXEIG);
  }

  @Override
  public List<Enum<?>> cases() {
    return List.copyOf(JohansenCases.ALL);
  }

  @Override
  public Case parseCase(String name) {
    return JohansenCases.parse(name);
  }

  @Override
  public String describeStatistic(Enum<?> statistic) {
    return statistic == Statistic.TRACE
        ? "Johansen's trace test: rank r against full rank, for n series and n - r trends"
        : "Johansen's max-eigenvalue test: rank r against r + 1, for n series and n - r trends";
  }

  @Override
  public String describeCase(Enum<?> deterministic) {
    return JohansenCases.describe((Case) deterministic);
  }

  @Override
  public boolean allowsExogenous(Enum<?> deterministic) {
    return JohansenCases.allowsExogenous((Case) deterministic);
  }

  @Override
  public int usualLags() {
    return 2;
  }

  @Override
  public void require(TableKey key) {
    if (key.trends() < 1 || key.exogenous() < 0) {
      throw new InvalidInputException(
          "trends (the series minus the rank under the null) must be 1 or more, and exogenous 0 or more, not "
              + key.trends()
              + " and "
              + key.exogenous());
    }
    if (key.trends() > MAX_VARIABLES - key.exogenous()) {
      throw new InvalidInputException(
          "trends + exogenous can be at most "
              + MAX_VARIABLES
              + ", not "
              + key.trends()
              + " + "
              + key.exogenous()
              + "; ask for a smaller system");
    }
    if (key.exogenous() > 0 && !allowsExogenous(key.johansenCase())) {
      throw new InvalidInputException(
          "case "
              + key.johansenCase()
              + " has no table with exogenous variables, because its limit then depends on the drift; use "
              + (key.johansenCase() == Case.CONST
                  ? "const_nodrift"
                  : "trend_nodrift, const_nodrift")
              + " or rtrend, whichever fits the data");
    }
    if (key.sampleSize() > 0) {
      JohansenFinite.require(key);
    }
  }

  @Override
  public List<String> shippedFiles() {
    return List.of("johansen.h5", "johansen-exogenous.h5", "johansen-large.h5");
  }

  @Override
  public Provenance plan(List<TableKey> keys, Sampling sampling) {
    return keys.get(0).sampleSize() > 0
        ? JohansenFinite.plan(sampling)
        : JohansenLimit.plan(
            keys.stream().mapToInt(TableKey::variables).max().orElseThrow(), sampling);
  }

  /** Sizes are rounded up to tens, so that neighbouring cells share one simulation. */
  @Override
  public Provenance planOnDemand(TableKey key, OptionalLong replications, long seed) {
    if (key.sampleSize() > 0) {
      return JohansenFinite.plan(
          Sampling.of(replications.orElse(JohansenFinite.usualReplications(key)), seed));
    }
    int variables = (key.variables() + 9) / 10 * 10;
    long usual = variables <= 20 ? 1_000_000 : variables <= 50 ? 200_000 : 100_000;
    return JohansenLimit.plan(variables, Sampling.of(replications.orElse(usual), seed));
  }

  /** A statistic's spread, relative to its size, shrinks with the root of the entries in M. */
  @Override
  public int histogramBits(TableKey key) {
    int size = (int) Math.ceil(Math.sqrt((double) key.trends() * key.variables()));
    return 8 + Integer.SIZE - Integer.numberOfLeadingZeros(size);
  }

  @Override
  public Sampler newSampler(List<TableKey> keys, Provenance provenance) {
    return keys.get(0).sampleSize() > 0
        ? JohansenFinite.newSampler(keys)
        : JohansenLimit.newSampler(keys, provenance);
  }
}
