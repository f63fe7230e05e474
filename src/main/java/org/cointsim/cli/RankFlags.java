package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.List;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The options that say how many cointegrating relations a model has, and where they lie. */
final class RankFlags {
  private static final String RANK = "--rank";
  private static final String BETA_SPAN = "--beta-span";

  @Parameter(
      names = RANK,
      description = "R the number of cointegrating relations, from 0 to one less than the series")
  @Nullable String rank;

  @Parameter(
      names = BETA_SPAN,
      description = "VECTORS confine beta to a span, such as \"1,0,0;0,0,1\"")
  @Nullable String betaSpan;

  static Optional<Integer> rank(Settings settings) {
    return settings.get(RANK, Values::integer);
  }

  /** The rank of a command that cannot do without it. */
  static int required(Settings settings, String command) {
    return rank(settings).orElseThrow(() -> missing(command));
  }

  /** The error of a command that was given no rank. */
  static InvalidInputException missing(String command) {
    return new InvalidInputException(
        command + " needs --rank; 'cointsim test johansen' helps to choose it");
  }

  static List<double[]> betaSpan(Settings settings) {
    return vectors(settings, BETA_SPAN);
  }

  /** The vectors of an option, or none. */
  static List<double[]> vectors(Settings settings, String flag) {
    return settings.get(flag, text -> List.of(Values.vectors(text))).orElse(List.of());
  }

  /** The series that an option lists, or none. */
  static List<String> names(Settings settings, String flag) {
    return settings.get(flag, text -> Values.list(text, name -> name)).orElse(List.of());
  }
}
