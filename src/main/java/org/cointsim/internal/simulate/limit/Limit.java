package org.cointsim.internal.simulate.limit;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.Provenance;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Complaints;
import org.cointsim.internal.text.Lists;

/**
 * How a test's limiting distributions are sampled from Brownian motion, and which of them ship.
 *
 * @param files the table files in the jar, most used first
 * @param group the test under whose name they hold its rows, if their own names start with that
 * @param variables the coordinates of the motion that a cell needs
 * @param fewestPlanned a smaller system takes the terms of one this large
 * @param samplers its kernels
 * @param kind what those need
 */
public record Limit(
    List<String> files,
    String group,
    ToIntFunction<TableKey> variables,
    int fewestPlanned,
    Samplers samplers,
    Kind kind) {
  /** The steps of a grid of dates. Any trimming in quarters of a percent falls on it. */
  private static final int STEPS = 400;

  /** What a limit's samplers need. */
  public enum Kind {
    /** An expansion, on any route. */
    KERNELS,
    /** An expansion, in double precision. */
    DOUBLE,
    /** A grid of dates, in double precision. */
    DATES
  }

  /** A limit that has every route. */
  public Limit(
      List<String> files,
      String group,
      ToIntFunction<TableKey> variables,
      int fewestPlanned,
      Samplers samplers) {
    this(files, group, variables, fewestPlanned, samplers, Kind.KERNELS);
  }

  /** The same, with one more file. */
  public Limit and(String file) {
    return new Limit(
        Lists.joined(files, List.of(file)), group, variables, fewestPlanned, samplers, kind);
  }

  /** The most variables in any table's cell. */
  public static final int MOST_VARIABLES = 100;

  /** Which of a limit's samplers runs. All take the same draws. */
  public enum Route {
    /** EJML, one replication at a time. */
    PLAIN,
    /** The lane kernels. */
    LANES,
    /** The lane kernels in single precision. */
    SINGLE_LANES,
    /** The same, with Lanczos's recurrence for the largest eigenvalue of a large matrix. */
    SINGLE_LANCZOS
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
            case SINGLE_LANES, SINGLE_LANCZOS -> new SingleLaneFunctionals(expansion, cells);
          };
        });
  }

  /**
   * The most replications at which single precision moves no stored quantile of a cell by a tenth
   * of its standard error. One variable gives statistics that crowd towards zero, and the rounding
   * of a large system grows with its size. docs/validation/accuracy.md has the measurements. A
   * short segment between breaks needs doubles.
   */
  public long mostInSingle(TableKey key) {
    int size = variables.applyAsInt(key);
    return kind != Kind.KERNELS || key.parameters().containsKey(Parameter.BREAKS)
        ? 0
        : size == 1 ? 4_000_000 : Math.min(1_000_000_000, 40_000_000_000L / ((long) size * size));
  }

  public Provenance plan(List<TableKey> keys, Sampling sampling) {
    int most = keys.stream().mapToInt(variables).max().orElseThrow();
    if (kind == Kind.DATES) {
      if (sampling.terms().isPresent()) {
        throw new InvalidInputException(
            "a minimum over dates is simulated on a grid of steps, and has no terms; leave those out");
      }
      int steps = sampling.steps().orElse(STEPS);
      Complaints.requireWithin(
          "steps", steps, STEPS / 4, STEPS * 100L, " for a minimum over dates");
      return new Provenance(
          sampling.replications(),
          sampling.seed(),
          Provenance.EXTRAPOLATED,
          0,
          steps,
          Expansions.SAMPLER_VERSION);
    }
    return Expansions.plan(
        sampling.choosesMethod() ? most : Math.max(fewestPlanned, most),
        sampling,
        FixedTerms.of(keys.get(0)));
  }

  /** Sizes are rounded up to tens, so that neighbouring cells share one simulation. */
  public Provenance planOnDemand(TableKey key, OptionalLong replications, long seed) {
    if (kind == Kind.DATES) {
      return plan(List.of(key), Sampling.of(replications.orElse(50_000), seed));
    }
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
