package org.cointsim.internal.method.pairs;

import java.util.List;
import java.util.stream.Stream;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.analysis.checks.Assumption;
import org.cointsim.internal.analysis.checks.Checks;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;

/**
 * The checks on the data of a screen's best discoveries. A screen picks out the pairs that break an
 * assumption, however few of its series do.
 */
final class DiscoveryChecks {
  private static final double RATE = 0.1;
  private static final int MOST = 100;

  private DiscoveryChecks() {}

  static List<String> notices(PairScreen screen, PairStatistics statistics, Input input) {
    List<PairScreen.Tested> best =
        screen.tested().stream().limit(MOST).filter(each -> each.q() <= RATE).toList();
    List<String> seen =
        best.stream().flatMap(each -> fault(each.pair(), statistics, input)).toList();
    return seen.isEmpty()
        ? List.of()
        : List.of(
            seen.size()
                + " of the "
                + (best.size() == MOST ? "best " : "")
                + best.size()
                + " found at a false-discovery rate of "
                + Numbers.percent(RATE)
                + " may be false, because the data break an assumption and no method of a screen allows for that; in the first such pair, "
                + seen.get(0));
  }

  private static Stream<String> fault(
      PairStatistics.Pair pair, PairStatistics statistics, Input input) {
    Checks checks =
        new Checks(
            statistics
                .spec
                .terms()
                .variables(
                    input.only(statistics.names.get(pair.y()), statistics.names.get(pair.x()))),
            EquationCases.polynomials(statistics.spec.deterministic()));
    Lists.joined(Checks.USUAL, Checks.OF_UNIT_ROOTS).forEach(each -> checks.assume(each, ""));
    return checks.unless(true, Assumption.NO_SEASONS).notices().stream()
        .filter(notice -> !checks.unseen().contains(notice))
        .limit(1);
  }
}
