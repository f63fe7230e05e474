package org.cointsim.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.regression.Breaks;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.internal.regression.Smoothing;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.text.Spelling;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;
import org.cointsim.model.Shift;

/** The options that give a regression its lags and its fixed terms. */
public final class RegressionOptions {
  public static final Option<Lags> LAGS =
      Option.of("lags", "P", "", text -> lags(text, Lags::inLevels));
  public static final Option<Lags> DIFF_LAGS =
      Option.of(
          "diff_lags",
          "Q",
          "the lagged differences instead: Q = P - 1",
          text -> lags(text, Lags::inDifferences));
  public static final Option<Integer> MAX_LAGS =
      Option.integer(
          "max_lags",
          "P",
          "the largest order in levels that a criterion tries (default: 12, or fewer in a short sample)");
  public static final Option<Integer> SEASONS =
      Option.integer("seasons", "N", "add centred dummies for N seasons");
  public static final Option<Integer> BANDWIDTH =
      Option.of(
          "bandwidth",
          "Q",
          "the autocovariances in the long-run variance, or auto to choose them from the data (default: 4 (T/100)^(2/9), rounded down)",
          text ->
              text.strip().equalsIgnoreCase("auto")
                  ? Smoothing.AUTOMATIC
                  : Smoothing.requireBandwidth(Values.integer(text)));

  public static final Option<List<String>> BREAKS =
      Option.of(
          "breaks",
          "DATES",
          "known breaks: the first row of each new segment, as a date, or as a number if there are no dates",
          text -> List.of(text.split(",", -1)));
  public static final Option<Shift> SHIFT =
      Option.choice(
          "shift",
          "shift",
          List.of(Shift.values()),
          "what changes at a break: all the deterministic terms (the default), or the level alone");
  public static final Option<List<Double>> BREAK_FRACTIONS =
      Option.of(
          "break_fractions",
          "LIST",
          "known breaks, as shares of the sample, such as 0.3,0.6",
          FixedTerms::fractions);

  /** Those that give the breaks in some data. */
  public static final List<Option<?>> BROKEN = List.of(BREAKS, SHIFT);

  private RegressionOptions() {}

  /** The three options that give the lags, with the default in words. */
  public static List<Option<?>> order(String usual) {
    return List.of(
        LAGS.meaning("the order in levels, or aic, bic or hq to choose it (default " + usual + ")"),
        DIFF_LAGS,
        MAX_LAGS);
  }

  /** The option that names one of some cases. */
  public static Option<EquationCase> equationCase(List<EquationCase> cases) {
    return Option.of(
        "case",
        "NAME",
        Spelling.listed(cases) + " (default const)",
        text -> EquationCases.parse(text, cases));
  }

  /** A single equation's fixed terms, with some lags. */
  public static EquationTerms terms(Settings settings, List<EquationCase> cases, Lags lags) {
    return new EquationTerms(
        settings
            .get(equationCase(cases), given -> EquationCases.among(given, cases))
            .orElse(EquationCase.CONST),
        lags,
        settings.get(SEASONS).orElse(1),
        settings.list(DataOptions.DUMMIES),
        breaks(settings));
  }

  /** The breaks in some data. */
  public static Breaks breaks(Settings settings) {
    if (settings.has(SHIFT) && !settings.has(BREAKS)) {
      throw new InvalidInputException(
          "--shift says what changes at a break; add the breaks, or leave it out");
    }
    return new Breaks(settings.list(BREAKS), settings.get(SHIFT).orElse(Shift.ALL));
  }

  /** Some settings with the breaks of a Java caller. */
  public static Settings withBreaks(Settings settings, Shift shift, String... dates) {
    return settings.with(BREAKS, List.of(dates)).with(SHIFT, shift);
  }

  /** The lags, from whichever of the three options are given. */
  public static Optional<Lags> lags(Settings settings) {
    if (settings.has(LAGS) && settings.has(DIFF_LAGS)) {
      throw new InvalidInputException(
          "--lags and --diff-lags set the same thing; give only one of them");
    }
    Optional<Lags> lags = settings.get(LAGS).or(() -> settings.get(DIFF_LAGS));
    Optional<Criterion> criterion = lags.flatMap(Lags::criterion);
    if (settings.has(MAX_LAGS) && criterion.isEmpty()) {
      throw new InvalidInputException(
          "--max-lags limits a criterion's search; add --lags aic, bic or hq, or leave it out");
    }
    return settings
        .get(MAX_LAGS, most -> Lags.chosenBy(criterion.orElseThrow(), most))
        .or(() -> lags);
  }

  private static Lags lags(String text, IntFunction<Lags> fixed) {
    return text.matches("(?s)\\s*\\p{Alpha}.*")
        ? Lags.chosenBy(Spelling.constant("criterion", text, List.of(Criterion.values())))
        : fixed.apply(Values.integer(text));
  }
}
