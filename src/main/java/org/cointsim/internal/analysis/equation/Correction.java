package org.cointsim.internal.analysis.equation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.analysis.SmoothingOptions;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.regression.Smoothing;
import org.cointsim.model.Lags;
import org.jspecify.annotations.Nullable;

/**
 * How a test allows for serial correlation.
 *
 * @param usual its lags unless the user gives some; null if it uses a long-run variance instead,
 *     whose bandwidth is the order less one
 * @param lostRows the first rows that a test with a long-run variance uses up
 */
public record Correction(@Nullable Lags usual, int lostRows) {
  /** By lagged differences. */
  public static Correction byLags(Lags usual) {
    return new Correction(usual, 0);
  }

  /** By a long-run variance. */
  public static Correction byBandwidth(int lostRows) {
    return new Correction(null, lostRows);
  }

  /** Whether it uses a long-run variance. */
  public boolean hasBandwidth() {
    return usual == null;
  }

  /** The rows before the first observation, at an order. */
  int presample(int lags) {
    return usual == null ? lostRows : lags;
  }

  /** The lags for data with some rows, unless the user gives some. */
  Lags usual(int rows) {
    return usual == null ? Lags.inDifferences(Smoothing.usualBandwidth(rows - lostRows)) : usual;
  }

  /** The order of a finite-sample table, unless the user gives one. */
  int usualInTables() {
    return usual == null ? 1 : usual.order().orElse(1);
  }

  /** The options that set it. */
  List<Option<?>> options() {
    if (usual != null) {
      return RegressionOptions.order(
          usual
              .criterion()
              .map(criterion -> criterion.name().toLowerCase(Locale.ROOT))
              .orElse(Integer.toString(usualInTables())));
    }
    return List.of(
        RegressionOptions.BANDWIDTH,
        RegressionOptions.DIFF_LAGS.meaning("the same as --bandwidth, as tables take it"),
        RegressionOptions.LAGS,
        RegressionOptions.MAX_LAGS.unlisted());
  }

  /**
   * Some settings with an automatic bandwidth, which is no number of lags, as a part of the kernel.
   */
  public Settings complete(Settings settings) {
    boolean alone =
        !settings.has(RegressionOptions.LAGS) && !settings.has(RegressionOptions.DIFF_LAGS);
    return hasBandwidth()
            && alone
            && SmoothingOptions.of(settings).bandwidth() == Smoothing.AUTOMATIC
        ? SmoothingOptions.folded(settings)
        : settings;
  }

  /** The lags that the user gave, if any. */
  Optional<Lags> given(Settings settings) {
    boolean ordered =
        settings.has(RegressionOptions.LAGS) || settings.has(RegressionOptions.DIFF_LAGS);
    if (ordered && settings.has(RegressionOptions.BANDWIDTH)) {
      throw new InvalidInputException(
          "--bandwidth and the lags set the same thing here; give only one of them");
    }
    Settings completed =
        !ordered
                && usual != null
                && usual.criterion().isPresent()
                && settings.has(RegressionOptions.MAX_LAGS)
            ? settings.with(RegressionOptions.LAGS, usual)
            : settings;
    return RegressionOptions.lags(completed)
        .or(() -> settings.get(RegressionOptions.BANDWIDTH, Lags::inDifferences));
  }
}
