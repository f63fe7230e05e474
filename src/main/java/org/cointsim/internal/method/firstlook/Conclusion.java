package org.cointsim.internal.method.firstlook;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cointsim.inference.Method;
import org.cointsim.internal.text.Numbers;
import org.cointsim.model.Case;

/**
 * What the evidence of a first look supports.
 *
 * @param kind the finding
 * @param sentences that in words, and then each doubt
 */
record Conclusion(Kind kind, List<String> sentences) {
  /** Under a changing variance, a rank that is rejected at this level is in doubt. */
  private static final double NARROWLY = 0.2;

  /** The findings. */
  enum Kind {
    ONE_SERIES,
    INTEGRATED_TWICE,
    STATIONARY,
    NO_COINTEGRATION,
    COINTEGRATION,
    UNCLEAR;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Conclusion of(Evidence evidence) {
    Kind leaning = kind(evidence);
    Optional<String> obstacle = obstacle(leaning, evidence);
    Kind kind = obstacle.isPresent() ? Kind.UNCLEAR : leaning;
    List<String> sentences =
        new ArrayList<>(obstacle.map(List::of).orElseGet(() -> finding(kind, evidence)));
    sentences.addAll(ofData(evidence));
    if (kind == Kind.ONE_SERIES) {
      return new Conclusion(kind, sentences);
    }
    if (kind != Kind.INTEGRATED_TWICE) {
      sentences.addAll(ofSystem(kind, evidence));
    }
    doubt(
        sentences,
        evidence.ofOrder(Integration.Order.ZERO_OR_ONE),
        "ADF and KPSS do not settle whether there is a unit root in %s.");
    doubt(
        sentences,
        evidence.ofOrder(Integration.Order.ONE_OR_TWO),
        "The tests do not rule out a second unit root in %s; breaks or long swings in growth look the same.");
    doubt(
        sentences,
        evidence.ofOrder(Integration.Order.UNKNOWN),
        "The sample says too little about the order of %s.");
    return new Conclusion(kind, sentences);
  }

  /** Each stationary series adds 1 to the rank, and is no cointegration. */
  private static Kind kind(Evidence evidence) {
    int n = evidence.series.size();
    if (n == 1) {
      return Kind.ONE_SERIES;
    }
    if (!evidence.ofOrder(Integration.Order.TWO).isEmpty()) {
      return Kind.INTEGRATED_TWICE;
    }
    int rank = evidence.ranks.get(0).rank();

    boolean integrated =
        !evidence.ofOrder(Integration.Order.ONE).isEmpty()
            || !evidence.ofOrder(Integration.Order.ONE_OR_TWO).isEmpty();
    if (rank == n || evidence.ofOrder(Integration.Order.ZERO).size() == n) {
      return integrated ? Kind.UNCLEAR : Kind.STATIONARY;
    }
    return rank <= evidence.stationaryInSystem().size()
        ? Kind.NO_COINTEGRATION
        : Kind.COINTEGRATION;
  }

  /** Why the data cannot settle a finding. */
  private static Optional<String> obstacle(Kind kind, Evidence evidence) {
    if (kind != Kind.COINTEGRATION && kind != Kind.NO_COINTEGRATION) {
      return Optional.empty();
    }
    RankChoice lead = evidence.ranks.get(0);
    String start =
        "The data cannot tell whether there is cointegration: the trace test selects rank "
            + lead.rank()
            + " in "
            + lead.model()
            + ", but ";
    if (kind == Kind.NO_COINTEGRATION) {
      if (evidence.seasons > 1) {
        return Optional.of(start + "seasons can hide a relation.");
      }
      return evidence.changingVariance && lead.outcomes().get(lead.rank()).rejects(NARROWLY)
          ? Optional.of(start + "narrowly, and a changing variance costs it much of its power.")
          : Optional.empty();
    }
    List<String> stationary = evidence.perhapsStationary();
    if (stationary.size() >= lead.rank()) {
      return Optional.of(
          start
              + String.join(", ", stationary)
              + " may be stationary, perhaps about a trend, which would give that rank with no relation between the series.");
    }
    return evidence
        .untrended
        .filter(other -> other.rank() == 0 && !lead.outcomes().get(0).rejects(Evidence.CLEARLY))
        .map(other -> start + "not at 1%, and rank 0 in case " + other.deterministic() + ".");
  }

  /** What the data have that the usual tests do not allow for. */
  private static List<String> ofData(Evidence evidence) {
    List<String> sentences = new ArrayList<>();
    if (evidence.seasons > 1) {
      sentences.add(
          "The data look seasonal, which these tests do not allow for; look again with --seasons "
              + evidence.seasons
              + ".");
    }
    if (evidence.changingVariance) {
      sentences.add(
          "The variance changes over the sample, so the asymptotic tests may reject far too often; "
              + (evidence.ranks.stream().anyMatch(choice -> choice.method() == Method.WILD)
                  ? "the rank test allows for that by the wild bootstrap."
                  : "--method wild allows for that."));
    }
    evidence.untrended.ifPresent(
        other ->
            sentences.add(
                "Case rtrend leads because what is stationary here clearly has a trend, which case "
                    + other.deterministic()
                    + " leaves out."));
    return sentences;
  }

  private static List<String> finding(Kind kind, Evidence evidence) {
    if (kind == Kind.ONE_SERIES) {
      return List.of(
          "The order of "
              + evidence.series.get(0).name()
              + " is "
              + evidence.series.get(0).order()
              + ", as far as the tests tell. Cointegration needs two series or more.");
    }
    RankChoice lead = evidence.ranks.get(0);
    String model = lead.model();
    return switch (kind) {
      case INTEGRATED_TWICE ->
          List.of(
              "ADF and KPSS both point to two unit roots in "
                  + String.join(", ", evidence.ofOrder(Integration.Order.TWO))
                  + ".",
              "The tests of cointegration assume at most one, so they support no conclusion here.",
              "Use the differences of such a series, or its ratio to another, and look again. A break in growth can also look like this.");
      case STATIONARY ->
          List.of(
              "The evidence is that every series is stationary"
                  + (lead.deterministic() == Case.RTREND ? " about a trend" : "")
                  + ", so cointegration does not arise; a VAR in levels suits them.");
      case NO_COINTEGRATION ->
          List.of(
              "In "
                  + model
                  + ", the trace test selects rank "
                  + lead.rank()
                  + " and finds no cointegration.",
              "That does not show that there is none, since a relation that adjusts slowly is easily missed in "
                  + evidence.data.length()
                  + " rows.");
      case COINTEGRATION ->
          List.of(
              "The evidence "
                  + (isFirm(evidence) ? "supports" : "leans to")
                  + " cointegration: the trace test selects rank "
                  + lead.rank()
                  + " in "
                  + model
                  + ".");
      default ->
          List.of(
              "The tests conflict. Full rank in "
                  + model
                  + " says that every series is stationary, but some have a unit root on their own.");
    };
  }

  /**
   * Whether every model has one rank, most single equations find a relation, and no series seems
   * stationary or may be I(2).
   */
  private static boolean isFirm(Evidence evidence) {
    return evidence.ranks.stream().map(RankChoice::rank).distinct().count() == 1
        && 2 * evidence.equations.stream().filter(Reading::rejects).count()
            > evidence.equations.size()
        && evidence.series.stream()
            .noneMatch(
                each ->
                    each.levels().unitRoot().rejects()
                        || each.order() == Integration.Order.ONE_OR_TWO);
  }

  /** Where the other tests of the system stand. */
  private static List<String> ofSystem(Kind kind, Evidence evidence) {
    RankChoice lead = evidence.ranks.get(0);
    List<String> sentences = new ArrayList<>();
    IntSummaryStatistics ranks =
        evidence.ranks.stream().mapToInt(RankChoice::rank).summaryStatistics();
    if (ranks.getMin() < ranks.getMax()) {
      sentences.add(
          "The rank is not robust: it runs from "
              + ranks.getMin()
              + " to "
              + ranks.getMax()
              + ", and is "
              + lead.rank()
              + " in "
              + evidence.ranks.stream().filter(choice -> choice.rank() == lead.rank()).count()
              + " of the "
              + ranks.getCount()
              + " models.");
    } else if (ranks.getCount() > 1) {
      sentences.add("Every case and lag order that was tried gives rank " + lead.rank() + ".");
    }
    if (kind == Kind.STATIONARY && lead.rank() < evidence.series.size()) {
      sentences.add(
          "That rests on the tests of each series; the trace test stops short of full rank, at "
              + lead.rank()
              + ".");
    }
    if (kind == Kind.COINTEGRATION || kind == Kind.NO_COINTEGRATION) {
      List<String> stationary = evidence.stationaryInSystem();
      doubt(
          sentences,
          stationary,
          "A stationary series adds 1 to the rank without being cointegrated, and the tests suggest that of %s.");
      doubt(
          sentences,
          evidence.ofOrder(Integration.Order.ZERO).stream()
              .filter(name -> !stationary.contains(name))
              .toList(),
          "ADF and KPSS find no unit root in %s, but the tests of the system do not bear that out.");
      boolean found = kind == Kind.COINTEGRATION;
      List<String> others =
          evidence.equations.stream()
              .filter(reading -> reading.rejects() != found)
              .map(Reading::test)
              .toList();
      sentences.add(
          others.isEmpty()
              ? "The single-equation tests agree."
              : "The single-equation tests that disagree, and find "
                  + (found ? "no" : "a")
                  + " relation for "
                  + evidence.series.get(0).name()
                  + ": "
                  + String.join(", ", others)
                  + ".");
    }
    if (!evidence.stationaryInSystem().isEmpty()
        && kind == Kind.NO_COINTEGRATION
        && evidence.equations.stream().anyMatch(Reading::rejects)) {
      sentences.add("Those tests assume unit roots, and a stationary series can mislead them.");
    }
    if (!evidence.changingVariance && Evidence.isAutocorrelated(lead.design())) {
      sentences.add(
          "The residuals at "
              + Numbers.counted(lead.lags(), "lag")
              + " are autocorrelated, which distorts the rank test; seasons, dummies or more lags may help.");
    }
    return sentences;
  }

  private static void doubt(List<String> sentences, List<String> names, String sentence) {
    if (!names.isEmpty()) {
      sentences.add(sentence.replace("%s", String.join(", ", names)));
    }
  }
}
