package org.cointsim.internal.cli;

import java.util.List;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.regression.Smoothing;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.study.Cell;
import org.cointsim.internal.table.TableKey;
import org.cointsim.model.Criterion;
import org.cointsim.model.Lags;

/**
 * The sample of a table's cell.
 *
 * @param observations T, or 0 for the limit
 * @param lags the order in levels, or the largest that a criterion tries
 * @param criterion what chooses the order in each sample, if anything does
 */
record CellSize(int observations, int lags, Optional<Criterion> criterion) {
  static final CellSize LIMIT = new CellSize(0, 0, Optional.empty());

  static final Option<List<Integer>> SAMPLE_SIZES =
      Option.of(
          "sample_size",
          "LIST",
          "a finite-sample table for T observations, counted after the lags (default: the limit)",
          text -> Values.list(text, item -> Cell.requireSampleSize(Values.integer(item))));

  private static final int USUAL_MOST = 12;

  static CellSize of(TableKey key) {
    return key.lags() == 0
        ? new CellSize(key.sampleSize(), 0, Optional.empty())
        : new CellSize(key.sampleSize(), key.lags(), key.order().criterion());
  }

  /** A cell with this sample. */
  TableKey in(TableKey key) {
    return key.at(observations, lags).chosenBy(criterion);
  }

  /** Those that some settings ask for. What they leave out is as in some defaults. */
  static List<CellSize> given(Settings settings, TabulatedTest test, List<CellSize> defaults) {
    Optional<Lags> given = lags(settings, test);
    CellSize first = defaults.get(0);
    List<CellSize> sizes =
        settings
            .get(
                SAMPLE_SIZES,
                all ->
                    all.stream()
                        .map(
                            size ->
                                new CellSize(
                                    size,
                                    first.lags > 0 ? first.lags : test.usualLags(),
                                    first.criterion))
                        .toList())
            .orElse(defaults);
    if (given.isEmpty()) {
      return sizes;
    }
    if (sizes.contains(LIMIT)) {
      throw new InvalidInputException(
          "a limit does not depend on the lags; add --sample-size for a finite-sample table, or leave the lags out");
    }
    int shortest = sizes.stream().mapToInt(CellSize::observations).min().orElseThrow();
    int lags =
        given
            .get()
            .order()
            .orElse(
                first.criterion.isPresent()
                    ? first.lags
                    : Math.max(1, Math.min(USUAL_MOST, shortest / 4)));
    return sizes.stream()
        .map(size -> new CellSize(size.observations, lags, given.get().criterion()))
        .distinct()
        .toList();
  }

  private static Optional<Lags> lags(Settings settings, TabulatedTest test) {
    Optional<Lags> ordered = RegressionOptions.lags(settings);
    if (settings.has(RegressionOptions.BANDWIDTH)
        && (ordered.isPresent() || !test.hasBandwidth())) {
      throw new InvalidInputException(
          test.hasBandwidth()
              ? "--bandwidth and the lags set the same thing here; give only one of them"
              : test.name() + " has no bandwidth; give its --lags instead");
    }
    if (test.hasBandwidth() && ordered.flatMap(Lags::criterion).isPresent()) {
      throw new InvalidInputException(
          test.name()
              + " has a bandwidth, and no lags for a criterion to choose; give --kernel 'bartlett auto' to choose the bandwidth in each sample");
    }
    return ordered.or(() -> settings.get(RegressionOptions.BANDWIDTH, Smoothing::inTables));
  }
}
