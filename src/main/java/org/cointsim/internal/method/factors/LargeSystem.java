package org.cointsim.internal.method.factors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cointsim.data.Series;
import org.cointsim.estimate.CommonFactors;
import org.cointsim.estimate.FactorFit;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.method.johansen.RankTests;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.text.Numbers;
import org.cointsim.model.Statistic;

/**
 * Gonzalo and Granger's (1995) method for large systems: the factors of each group of series, and
 * then cointegration among those factors.
 *
 * @param groups the groups' factors
 * @param tests the tests of the rank among the factors
 * @param fit the common factors of the factors
 * @param notices how ranks were chosen, and what the groups' own models warn of
 */
public record LargeSystem(
    GroupFactors groups, RankTests tests, FactorFit fit, List<String> notices) {
  private static final double LEVEL = 0.05;

  /**
   * A group whose rank may be left to the trace test.
   *
   * @param name its name
   * @param series its series
   * @param rank its rank, if that is given
   */
  public record Group(String name, List<String> series, Optional<Integer> rank) {}

  /**
   * Runs both steps. The restrictions of {@code spec} belong to the second.
   *
   * @param rank the rank among the factors, if it is given
   * @param inference the tables of the rank tests
   */
  public static LargeSystem of(
      FactorSpec spec,
      Series data,
      List<Group> groups,
      Optional<Integer> rank,
      Inference inference) {
    Function<Series, RankTests> test =
        series ->
            new RankTests(
                VecmDesign.of(spec.model(), series), List.of(), inference, TestRows.LEVELS);
    List<String> notices = new ArrayList<>();
    List<CommonFactors.Group> ranked = new ArrayList<>();
    for (Group group : groups) {
      int own =
          group
              .rank()
              .orElseGet(
                  () ->
                      group.series().size() == 1
                          ? 0
                          : GroupFactors.within(
                              group.name(),
                              () ->
                                  selected(
                                      test.apply(
                                          GroupFactors.members(spec.model(), data, group.series())),
                                      "in group '" + group.name() + "'",
                                      notices)));
      ranked.add(new CommonFactors.Group(group.name(), group.series(), own));
    }
    GroupFactors factors = GroupFactors.of(spec.model(), data, ranked);
    for (int i = 0; i < ranked.size(); i++) {
      for (String notice : factors.cautions(i)) {
        notices.add("group '" + ranked.get(i).name() + "': " + notice);
      }
    }
    RankTests tests = test.apply(factors.series());
    FactorFit fit =
        FittedFactors.of(
            spec,
            factors.series(),
            rank.orElseGet(() -> selected(tests, "among the groups' factors", notices)));
    return new LargeSystem(factors, tests, fit, List.copyOf(notices));
  }

  /** The trace test's rank, but no more than leaves one trend. */
  private static int selected(RankTests tests, String where, List<String> notices) {
    int most = tests.sample().series().size() - 1;
    int rank = tests.selectedRank(Statistic.TRACE, LEVEL);
    notices.add(
        where
            + " the trace test at "
            + Numbers.percent(LEVEL)
            + " chose rank "
            + rank
            + (rank > most
                ? ", as if every series were stationary; rank "
                    + most
                    + " is used, which leaves one factor"
                : ""));
    tests.drift().ifPresent(notice -> notices.add(where + ", " + notice));
    return Math.min(rank, most);
  }
}
