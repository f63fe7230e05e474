package org.cointsim.internal.language;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.option.Section;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.internal.text.Spelling;
import org.cointsim.model.EquationCase;

/**
 * A statistic of a file.
 *
 * @param name its name
 * @param value its formula
 * @param tail the side on which it rejects
 * @param cases the cases in which it exists
 * @param windows the windows over which it is the most extreme, if any
 * @param bounds whether it has an I(0) bound beside its I(1) bound
 * @param stationary the series that are white noise under a null of its own
 * @param nullHypothesis that null in words, or empty
 */
record Measured(
    String name,
    Written value,
    Tail tail,
    List<EquationCase> cases,
    Optional<Span> windows,
    boolean bounds,
    List<String> stationary,
    String nullHypothesis) {
  /** Where windows start. */
  enum Span {
    EXPANDING,
    ALL
  }

  static Measured of(String name, Section section, List<EquationCase> cases, List<String> series) {
    Map<String, Section.Item> keys =
        section.items(List.of("value", "tail", "cases", "windows", "bounds", "stationary", "null"));
    Function<String, Optional<Section.Item>> key = each -> Optional.ofNullable(keys.get(each));
    return new Measured(
        name,
        Written.of(Script.required(keys, "value", section)),
        Script.read(
            Script.required(keys, "tail", section),
            text -> Spelling.constant("tail", text, List.of(Tail.values()))),
        key.apply("cases")
            .map(item -> Script.list(item, text -> EquationCases.parse(text, cases)))
            .orElse(cases),
        key.apply("windows")
            .map(
                item ->
                    Script.read(
                        item,
                        text ->
                            Spelling.constant("kind of windows", text, List.of(Span.values())))),
        key.apply("bounds").map(Script::truth).orElse(false),
        key.apply("stationary")
            .map(item -> Script.list(item, text -> Spelling.oneOf("series", text, series)))
            .orElse(List.of()),
        key.apply("null").map(item -> Script.read(item, text -> text)).orElse(""));
  }

  /** Its distributions: one, or those of its two bounds. */
  Stream<TestStatistic> tabulated(String title) {
    if (!bounds) {
      return Stream.of(TestStatistic.of(name, tail, title + ": " + name).testing(nullHypothesis));
    }
    return Stream.of(0, 1)
        .map(
            order -> {
              String own = name + (order == 0 ? "_lower" : "_upper");
              return TestStatistic.of(
                      own,
                      tail,
                      title + ": " + name + ", with I(" + order + ") regressors (" + own + ")")
                  .bounding(name, "I(" + order + ") bound");
            });
  }
}
