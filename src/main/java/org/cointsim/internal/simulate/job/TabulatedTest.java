package org.cointsim.internal.simulate.job;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.limit.Expansions;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.Arithmetic;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.Provenance;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TableSchema;
import org.cointsim.internal.text.Remedy;
import org.cointsim.internal.text.Spelling;

/**
 * What a test states to work in {@code simulate}, {@code table} and {@code pvalue}, and what
 * follows from that.
 */
public interface TabulatedTest extends TableSchema, Serializable {
  /** The case that a user means by a name. Throws {@link InvalidInputException} if none. */
  Enum<?> parseCase(String name);

  /** What a case fits and assumes. */
  String describeCase(Enum<?> deterministic);

  /** The parameters of its tables. The first runs down the rows of a printed one. */
  List<Dimension> dimensions();

  /** The order in levels of a finite-sample table, where the user gives none. */
  int usualLags();

  /** Throws {@link InvalidInputException} if a cell's parameters are out of range. */
  default void requireParameters(TableKey key) {}

  /** Why a cell does not exist although its neighbours do, if so. A table leaves it out. */
  default Optional<String> gap(TableKey key) {
    return Optional.empty();
  }

  /** Its limit, if it has a formula for that. */
  Optional<Limit> limit();

  /** Its finite-sample tables. */
  FiniteSamples finite();

  /** The histogram resolution that keeps a cell's binning error under a tenth of its error. */
  int histogramBits(TableKey key);

  /** The cases whose distributions at known breaks depend on nothing unknown. */
  List<? extends Enum<?>> casesWithBreaks();

  /** Throws {@link InvalidInputException} unless a case is one of those. */
  default void requireBreaks(Enum<?> deterministic) {
    if (!casesWithBreaks().contains(deterministic)) {
      throw new InvalidInputException(
          casesWithBreaks().isEmpty()
              ? name() + " has no tables for known breaks; leave them out"
              : name()
                  + " has no distribution with breaks in case "
                  + deterministic
                  + ", "
                  + (deterministic.toString().equals("none")
                      ? "which has no term to shift"
                      : "where it would depend on each segment's drift")
                  + "; use "
                  + Spelling.listed(casesWithBreaks()));
    }
  }

  /** Whether a finite-sample cell's order in levels stands for a bandwidth, which is one less. */
  default boolean hasBandwidth() {
    return false;
  }

  /**
   * Whether a table of all the cases passes a cell over. Asking for it by name is still an error.
   */
  default boolean lacks(TableKey key) {
    return false;
  }

  /** The command of a stored table, with whatever else it takes to run that again. */
  default String stored(String command) {
    return command;
  }

  /** The rows of a finite-sample cell that T does not count. */
  default int lostRows(TableKey key) {
    return key.lags();
  }

  /** Some settings that pick its cells, with the lags that its own options imply. */
  default Settings completed(Settings settings) {
    return settings;
  }

  /** The cell that serves another, without whatever its sampler ignores. */
  default TableKey simulatedAs(TableKey key) {
    return key;
  }

  /** The cell under which a limit ships, where several have the same. */
  default TableKey shippedAs(TableKey key) {
    return key;
  }

  /**
   * What follows the case in the caption of a cell's panel, before {@link TableKey#describeRest}.
   */
  default String panel(TableKey key) {
    return parameters().stream()
        .skip(1)
        .filter(parameter -> !parameter.isOwn())
        .map(parameter -> ", " + key.describe(parameter.column()))
        .collect(Collectors.joining());
  }

  @Override
  default List<Parameter> parameters() {
    return dimensions().stream().map(Dimension::parameter).toList();
  }

  /** Throws {@link InvalidInputException} unless the test has the distribution. */
  default void require(TableKey key) {
    if (!cases().contains(key.deterministic()) || !statistics().contains(key.statistic())) {
      throw new InvalidInputException(
          name()
              + " has no table of "
              + key.statistic()
              + " in case "
              + key.deterministic()
              + "; its statistics are "
              + statistics()
              + ", and its cases "
              + cases());
    }
    if (key.parameters().containsKey(Parameter.BREAKS)) {
      requireBreaks(key.deterministic());
    }
    requireParameters(key);
    gap(key)
        .ifPresent(
            reason -> {
              throw new InvalidInputException(reason + "; ask for another cell");
            });
    if (key.sampleSize() > 0) {
      finite().require(key);
    } else if (limit().isEmpty()) {
      throw new InvalidInputException(
          name() + " has only finite-sample tables; " + Remedy.SAMPLE_SIZE);
    }
  }

  /** Settles the method for some cells. Throws {@link InvalidInputException} if it cannot serve. */
  default Provenance plan(List<TableKey> keys, Sampling sampling) {
    if (keys.get(0).sampleSize() == 0) {
      return limit().orElseThrow().plan(keys, sampling);
    }
    if (sampling.choosesMethod()) {
      throw new InvalidInputException(
          "terms and steps approximate a limit; leave them out of a finite-sample table");
    }
    return new Provenance(
        sampling.replications(),
        sampling.seed(),
        Provenance.FINITE,
        0,
        0,
        FiniteSamples.SAMPLER_VERSION);
  }

  /**
   * Settles the method for a cell that no table has, so that it takes a few seconds. The result
   * depends on the arguments alone, and so the cell's digits never depend on what else was asked.
   */
  default Provenance planOnDemand(TableKey key, OptionalLong replications, long seed) {
    return key.sampleSize() == 0
        ? limit().orElseThrow().planOnDemand(key, replications, seed)
        : plan(List.of(key), Sampling.of(replications.orElse(finite().replications(key)), seed));
  }

  /** A plan for one of its cells, in single precision if that is asked for and harmless there. */
  default Provenance in(Arithmetic arithmetic, TableKey key, Provenance plan) {
    return key.sampleSize() == 0 && plan.replications() <= limit().orElseThrow().mostInSingle(key)
        ? plan.in(arithmetic)
        : plan;
  }

  /**
   * A sampler of distinct cells, numbered by their places: on the lane kernels, or else their plain
   * twin.
   */
  default Sampler newSampler(List<TableKey> keys, Provenance provenance, boolean vector) {
    return keys.get(0).sampleSize() > 0
        ? finite().newSampler(keys, vector)
        : limit()
            .orElseThrow()
            .samplers()
            .create(
                keys,
                Expansions.of(provenance, FixedTerms.of(keys.get(0))),
                switch (provenance.arithmetic()) {
                  case DOUBLE -> vector ? Limit.Route.LANES : Limit.Route.PLAIN;
                  case SINGLE -> Limit.Route.SINGLE_LANES;
                  case LANCZOS -> Limit.Route.SINGLE_LANCZOS;
                });
  }
}
