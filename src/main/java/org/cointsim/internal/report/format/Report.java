package org.cointsim.internal.report.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.text.Version;

/** A result, in the three shapes that the formats are made from. */
public interface Report {
  /** For people: rounded, and laid out in tables. */
  Document document();

  /** For programs: one flat table at full precision. */
  Records records();

  /** For programs: maps, lists, strings, numbers, arrays of doubles and {@link Records}. */
  Map<String, Object> tree();

  /** The start of every such tree. */
  static Map<String, Object> newTree() {
    return new LinkedHashMap<>(Map.of("cointsim_version", Version.current()));
  }

  /** What the flat table has no columns for, such as the seed or the sample. */
  List<String> preamble();

  /** What a reader should know. Where a program reads the result, it goes to standard error too. */
  default List<String> notices() {
    return List.of();
  }

  /** For a single equation: the date, the dependent variable and the residual of each row. */
  default Optional<Records> regression() {
    return Optional.empty();
  }

  /** The charts of the HTML page. */
  default List<Chart> charts() {
    return List.of();
  }

  /** The result on a terminal. */
  default String text() {
    return new TextWriter().write(document().parts());
  }
}
