package org.cointsim.internal.analysis;

import java.util.List;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.regression.Smoothing;
import org.cointsim.internal.simulate.cell.Coded;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.text.Spelling;
import org.cointsim.model.LagWindow;

/** The options of a long-run variance. */
public final class SmoothingOptions {
  /** A kernel, and after a space any bandwidth that a table's lags do not hold. */
  public static final Option<List<String>> KERNEL =
      Option.of(
          "kernel",
          "NAME",
          "the weights of the long-run variance: bartlett (the default), parzen or qs",
          text -> List.of(spell(parse(text))));

  /** That, as a parameter of finite-sample tables. */
  public static final Coded<Smoothing> TABLES =
      new Coded<>(
          Dimension.optional(KERNEL),
          value -> value.equals(Dimension.ABSENT) ? Smoothing.DEFAULT : parse(value),
          SmoothingOptions::spell);

  private SmoothingOptions() {}

  /** The long-run variance in some settings. */
  public static Smoothing of(Settings settings) {
    Smoothing named = TABLES.in(settings);
    return settings
        .get(RegressionOptions.BANDWIDTH, bandwidth -> new Smoothing(named.window(), bandwidth))
        .orElse(named);
  }

  /** Some settings with their bandwidth moved into the parameter. */
  public static Settings folded(Settings settings) {
    return settings.with(KERNEL, List.of(spell(of(settings)))).without(RegressionOptions.BANDWIDTH);
  }

  private static String spell(Smoothing smoothing) {
    return smoothing.equals(Smoothing.DEFAULT) ? Dimension.ABSENT : smoothing.toString();
  }

  private static Smoothing parse(String text) {
    List<String> words = List.of(text.strip().split(" ", 2));
    return new Smoothing(
        Spelling.constant("kernel", words.get(0), List.of(LagWindow.values())),
        words.size() == 1
            ? Smoothing.USUAL
            : RegressionOptions.BANDWIDTH.parser().apply(words.get(1)));
  }
}
