package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.data.internal.DataFile;
import org.cointsim.estimate.Vecm;
import org.cointsim.internal.Spelling;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.model.Case;
import org.cointsim.model.Criterion;
import org.cointsim.model.Lags;
import org.cointsim.model.internal.JohansenCases;
import org.jspecify.annotations.Nullable;

/** The options that specify a VECM's regressors. */
final class ModelFlags {
  static final String LAGS = "--lags";
  static final String DIFF_LAGS = "--diff-lags";
  static final String MAX_LAGS = "--max-lags";
  static final String SEASONS = "--seasons";
  static final String DUMMIES = "--dummies";
  private static final String WEAKLY_EXOGENOUS = "--weakly-exogenous";

  @Parameter(
      names = CellFlags.CASE,
      description =
          "NAME none, rconst, const (the default), const_nodrift, rtrend, trend, trend_nodrift, or hamilton1, hamilton2, hamilton3")
  @Nullable String deterministic;

  @Parameter(
      names = LAGS,
      description = "P the VAR order in levels (default 2), or aic, bic or hq to choose it")
  @Nullable String lags;

  @Parameter(names = DIFF_LAGS, description = "Q the lagged differences instead: Q = P - 1")
  @Nullable String diffLags;

  @Parameter(
      names = MAX_LAGS,
      description =
          "P the largest order in levels that a criterion tries (default: 12, or fewer in a short sample)")
  @Nullable String maxLags;

  @Parameter(names = SEASONS, description = "N add centred dummies for N seasons")
  @Nullable String seasons;

  @Parameter(names = DUMMIES, description = "LIST columns that enter every equation as they are")
  @Nullable String dummies;

  @Parameter(
      names = WEAKLY_EXOGENOUS,
      description = "LIST I(1) columns that enter the relations but get no equation")
  @Nullable String weaklyExogenous;

  /** A specification, and the data that it names. */
  record Problem(VecmSpec spec, Series data) {
    Vecm model() {
      return Vecm.withDefaults()
          .with(spec.deterministic())
          .with(spec.lags())
          .withSeasons(spec.seasons())
          .withDummies(spec.dummies().toArray(String[]::new))
          .withWeaklyExogenous(spec.weaklyExogenous().toArray(String[]::new));
    }

    /** The notices of the data, and then some more. */
    List<String> notices(List<String> more) {
      return Stream.concat(data.notices().stream(), more.stream()).toList();
    }
  }

  /** Checks the options, and then reads the data. */
  static Problem read(Settings settings, Terminal terminal) {
    return read(spec(settings), settings, terminal);
  }

  /** Reads the data of a specification, and gives it the file's own names. */
  static Problem read(VecmSpec spec, Settings settings, Terminal terminal) {
    DataFile file = DataFlags.read(settings, terminal);
    List<String> exogenous = DataFlags.names(settings, WEAKLY_EXOGENOUS, file);
    List<String> dummies = DataFlags.names(settings, DUMMIES, file);
    Series data = DataFlags.series(settings, file, exogenous, dummies);
    // Said now, because they often explain an error that the estimator finds.
    data.notices().forEach(terminal::notice);
    return new Problem(
        new VecmSpec(spec.deterministic(), spec.lags(), spec.seasons(), dummies, exogenous), data);
  }

  /**
   * The specification, with the dummies and the weakly exogenous series as the options name them.
   */
  static VecmSpec spec(Settings settings) {

    return new VecmSpec(
        settings.get(CellFlags.CASE, JohansenCases::parse).orElse(Case.CONST),
        lags(settings).orElse(Lags.inLevels(2)),
        settings.get(SEASONS, Values::integer).orElse(1),
        listed(settings, DUMMIES),
        listed(settings, WEAKLY_EXOGENOUS));
  }

  /** The names that an option lists. */
  static List<String> listed(Settings settings, String flag) {
    return settings.get(flag, text -> Values.list(text, name -> name)).orElse(List.of());
  }

  /** The lags, from whichever of the three options are given. */
  static Optional<Lags> lags(Settings settings) {
    if (settings.has(LAGS) && settings.has(DIFF_LAGS)) {
      throw new InvalidInputException(
          "--lags and --diff-lags set the same thing; give only one of them");
    }
    Optional<Integer> most = settings.get(MAX_LAGS, Values::integer);
    Optional<Lags> lags =
        settings
            .get(LAGS, text -> lags(text, Lags::inLevels, most))
            .or(() -> settings.get(DIFF_LAGS, text -> lags(text, Lags::inDifferences, most)));
    if (most.isPresent() && lags.flatMap(Lags::criterion).isEmpty()) {
      throw new InvalidInputException(
          "--max-lags limits a criterion's search; add --lags aic, bic or hq, or leave it out");
    }
    return lags;
  }

  private static Lags lags(String text, IntFunction<Lags> fixed, Optional<Integer> most) {
    if (!text.matches("(?s)\\s*\\p{Alpha}.*")) {
      return fixed.apply(Values.integer(text));
    }
    Criterion criterion = Spelling.constant("criterion", text, List.of(Criterion.values()));
    return most.map(order -> Lags.chosenBy(criterion, order)).orElse(Lags.chosenBy(criterion));
  }
}
