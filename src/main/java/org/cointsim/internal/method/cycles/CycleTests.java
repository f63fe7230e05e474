package org.cointsim.internal.method.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.inference.Method;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;

/** The likelihood-ratio tests of s against s + g cycles: Warne (2008), section 5. */
public final class CycleTests {
  /** How the names of the statistics of form (25) start. */
  public static final String BY_DETERMINANTS = "lr_det";

  /** The statistics against no restriction, which come first. */
  static final int AGAINST_ALL = 3;

  private final CycleModel model;
  private final double[] eigenvalues;
  private final int observations;

  CycleTests(CycleModel model) {
    this.model = model;
    eigenvalues = model.eigenvalues();
    observations = model.design.terms.observations();
  }

  /** Tests against n cycles, and against some more than the null. */
  public static CommonCycles.Tests of(CycleModel model, CycleQuestion question) {
    int extra = question.extra();
    Optional<Integer> only = Optional.ofNullable(question.only());
    int n = model.series();
    if (model.design.terms.lags() == 1) {
      throw new InvalidInputException(
          model.oneLag()
              + ", so there is nothing to test; use Johansen's test of the rank, or 2 lags or more");
    }
    only.ifPresent(model::requireCycles);
    int fewest = only.orElse(model.rank);
    if (extra < 1 || extra > n - fewest) {
      throw new InvalidInputException(
          "the alternative must have from 1 to "
              + (n - fewest)
              + " extra cycles, beyond "
              + fewest
              + " in "
              + n
              + " series, not "
              + extra);
    }
    List<Integer> nulls = IntStream.rangeClosed(fewest, only.orElse(n - 1)).boxed().toList();
    Map<Integer, Double> losses =
        model.losses(
            nulls.stream()
                .flatMap(s -> Stream.of(s, Math.min(n, s + extra)))
                .distinct()
                .sorted()
                .toList());
    CycleTests tests = new CycleTests(model);
    SortedMap<Integer, List<CommonCycles.Outcome>> byCycles = new TreeMap<>();
    for (int s : nulls) {
      double loss = Objects.requireNonNull(losses.get(s));
      List<CommonCycles.Outcome> ofNull = new ArrayList<>();
      tests.againstAll(s, loss).forEach(test -> ofNull.add(CycleOutcome.of(test)));
      if (s + extra <= n) {
        ofNull.addAll(
            tests.againstMore(s, extra, loss - Objects.requireNonNull(losses.get(s + extra))));
      }
      byCycles.put(s, List.copyOf(ofNull));
    }
    return new CommonCycles.Tests(
        model.design.terms,
        model.rank,
        Arrays.stream(tests.eigenvalues).boxed().toList(),
        Collections.unmodifiableSortedMap(byCycles),
        Lists.joined(
            model.notices(),
            model.design.terms.checks(Method.ASYMPTOTIC).by(Method.ASYMPTOTIC).unseen()));
  }

  /**
   * The same tests, with a notice if the two forms of the statistic select differently at some
   * levels.
   */
  public static CommonCycles.Tests compared(CommonCycles.Tests tests, List<Double> levels) {
    boolean single = tests.byCycles().size() < tests.sample().series().size() - tests.rank();
    List<String> differences =
        levels.stream()
            .filter(
                level -> selected(tests, "lr", level) != selected(tests, BY_DETERMINANTS, level))
            .map(
                level ->
                    "at "
                        + Numbers.percent(level)
                        + (single
                            ? " only lr rejects"
                            : " lr selects "
                                + Numbers.counted(selected(tests, "lr", level), "cycle")
                                + " and lr_det "
                                + selected(tests, BY_DETERMINANTS, level)))
            .toList();
    List<String> notices = new ArrayList<>(tests.notices());
    if (!differences.isEmpty()) {
      notices.add(
          "lr and lr_det disagree: "
              + String.join(", and ", differences)
              + "; lr keeps Johansen's beta, while lr_det estimates beta under the cycles and is the likelihood ratio proper, so the evidence against the fewer cycles is weak");
    }
    return new CommonCycles.Tests(
        tests.sample(), tests.rank(), tests.eigenvalues(), tests.byCycles(), List.copyOf(notices));
  }

  /** The first number of cycles that a statistic does not reject at a level; n if there is none. */
  public static int selected(CommonCycles.Tests tests, String statistic, double level) {
    return byName(tests).getOrDefault(statistic, Map.of()).entrySet().stream()
        .filter(test -> test.getValue().pValue() > level)
        .findFirst()
        .map(Map.Entry::getKey)
        .orElse(tests.sample().series().size());
  }

  /** Each statistic in turn, by the number of cycles under the null. */
  public static Map<String, Map<Integer, CommonCycles.Outcome>> byName(CommonCycles.Tests tests) {
    Map<String, Map<Integer, CommonCycles.Outcome>> byName = new LinkedHashMap<>();
    tests
        .byCycles()
        .forEach(
            (cycles, all) ->
                all.forEach(
                    test ->
                        byName
                            .computeIfAbsent(test.name(), name -> new TreeMap<>())
                            .put(cycles, test)));
    return byName;
  }

  /**
   * Equation 26, Vahid and Engle's form of it, and equation 25, against an unrestricted Θ.
   *
   * @param loss by how much the cycles raise log det Ω
   */
  List<ChiSquaredTest> againstAll(int cycles, double loss) {
    int n = model.series();
    double sum = sum(cycles, n);
    return List.of(
        test("lr", cycles, n, observations * sum),
        test("lr_corrected", cycles, n, (observations - model.design.terms.lags()) * sum),
        test("lr_det", cycles, n, observations * loss));
  }

  /**
   * Equations 26 and 25 against fewer cycles than series. Warne takes these to be χ² too, but the
   * extra cycles are not identified under the null, and fit the largest eigenvalues of noise. His
   * p-value comes last.
   */
  private List<CommonCycles.Outcome> againstMore(int cycles, int extra, double loss) {
    ChiSquaredTest printed =
        test("lr_extra_chi2", cycles, cycles + extra, observations * sum(cycles, cycles + extra));
    int rows = model.series() - cycles;
    int columns = model.regressors() - cycles;
    String words = printed.nullHypothesis();
    return List.of(
        new CycleOutcome("lr_extra", words, printed.value(), rows, columns, extra),
        new CycleOutcome(
            "lr_det_extra", words, Math.max(0, observations * loss), rows, columns, extra),
        CycleOutcome.of(printed));
  }

  private double sum(int from, int to) {
    return IntStream.range(from, to).mapToDouble(i -> -Math.log1p(-eigenvalues[i])).sum();
  }

  private ChiSquaredTest test(String name, int cycles, int alternative, double value) {
    String form =
        name.startsWith(BY_DETERMINANTS)
            ? ", by determinants"
            : name.endsWith("corrected") ? ", corrected for lags" : "";
    return new ChiSquaredTest(
        name,
        Numbers.counted(cycles, "cycle") + " against " + alternative + form,
        Math.max(0, value),
        (alternative - cycles) * (model.series() + model.regressors() - cycles - alternative));
  }
}
