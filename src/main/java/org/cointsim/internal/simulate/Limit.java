package org.cointsim.internal.simulate;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.cointsim.internal.simulate.limit.Expansion;
import org.cointsim.internal.simulate.limit.Expansions;
import org.cointsim.internal.simulate.limit.Functional;
import org.cointsim.internal.simulate.limit.LaneFunctionals;
import org.cointsim.internal.simulate.limit.PlainFunctionals;
import org.cointsim.internal.simulate.limit.SingleLaneFunctionals;
import org.cointsim.table.internal.Parameter;
import org.cointsim.table.internal.Provenance;
import org.cointsim.table.internal.TableKey;

/**
 * How a test's limiting distributions are sampled from Brownian motion, and which of them ship.
 *
 * @param files the table files in the jar, most used first
 * @param group the test under whose name they hold its rows
 * @param variables the coordinates of the motion that a cell needs
 * @param fewestPlanned a smaller system takes the terms of one this large
 * @param samplers its kernels
 */
public record Limit(
    List<String> files,
    String group,
    ToIntFunction<TableKey> variables,
    int fewestPlanned,
    Samplers samplers) {
  /** The most variables in any table's cell. */
  public static final int MOST_VARIABLES = 100;

  /** Which of a limit's samplers runs. All take the same draws. */
  public enum Route {
    /** EJML, one replication at a time. */
    PLAIN,
    /** The lane kernels. */
    LANES,
    /** The lane kernels in single precision. */
    SINGLE_LANES
  }

  /** Makes a limit's samplers. */
  @FunctionalInterface
  public interface Samplers {
    /** A sampler of distinct cells, numbered by their places. */
    Sampler create(List<TableKey> keys, Expansion expansion, Route route);
  }

  /**
   * A limit that is one of the {@link Functional}s. With a smaller system's terms than three
   * variables', the bias of a t ratio nears its standard error.
   */
  public static Limit of(
      List<String> files,
      String group,
      ToIntFunction<TableKey> variables,
      Function<TableKey, Functional> functional) {
    return new Limit(
        files,
        group,
        variables,
        3,
        (keys, expansion, route) -> {
          List<Functional> cells =
              keys.stream().map(key -> functional.apply(key).with(FixedTerms.of(key))).toList();
          return switch (route) {
            case PLAIN -> new PlainFunctionals(expansion, cells);
            case LANES -> new LaneFunctionals(expansion, cells);
            case SINGLE_LANES -> new SingleLaneFunctionals(expansion, cells);
          };
        });
  }

  /**
   * The most replications at which single precision moves no stored quantile of a cell by a tenth
   * of its standard error. One variable gives statistics that crowd towards zero, and the rounding
   * of a large system grows with its size. docs/accuracy.md has the measurements. A short segment
   * between breaks needs doubles.
   */
  long mostInSingle(TableKey key) {
    int size = variables.applyAsInt(key);
    return key.parameters().containsKey(Parameter.BREAKS)
        ? 0
        : size == 1 ? 4_000_000 : Math.min(1_000_000_000, 40_000_000_000L / (size * size));
  }

  Provenance plan(List<TableKey> keys, Sampling sampling) {
    int most = keys.stream().mapToInt(variables).max().orElseThrow();
    return Expansions.plan(
        sampling.choosesMethod() ? most : Math.max(fewestPlanned, most),
        sampling,
        FixedTerms.of(keys.get(0)));
  }

  /** Sizes are rounded up to tens, so that neighbouring cells share one simulation. */
  Provenance planOnDemand(TableKey key, OptionalLong replications, long seed) {
    FixedTerms terms = FixedTerms.of(key);
    // A table with breaks is seldom used twice, so it is made smaller and sooner.
    int step = terms.isEmpty() ? 10 : 5;
    int size = (variables.applyAsInt(key) + step - 1) / step * step;
    long usual =
        terms.isEmpty()
            ? (size <= 20 ? 1_000_000 : size <= 50 ? 200_000 : 100_000)
            : size == step ? 500_000 : size <= 20 ? 200_000 : 100_000;
    return Expansions.plan(size, Sampling.of(replications.orElse(usual), seed), terms);
  }
}
