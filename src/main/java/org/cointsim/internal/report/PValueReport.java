package org.cointsim.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.text.Numbers;
import org.cointsim.table.PValue;
import org.jspecify.annotations.Nullable;

/**
 * The p-values of some statistics under one distribution.
 *
 * @param distribution the null distribution
 * @param values the statistics
 */
public record PValueReport(Distribution distribution, List<Double> values) implements Report {
  private static final int DIGITS = 4;

  /** A p-value for people: four digits, or a bound such as {@code <0.0001}. */
  public static String spell(PValue p) {
    return switch (p.bound()) {
      case NONE ->
          p.value() > 0.999
              ? Numbers.fixed(p.value(), 2 * DIGITS)
              : Numbers.significant(p.value(), DIGITS);
      case BELOW -> "<" + Numbers.exact(p.value());
      case ABOVE -> ">" + Numbers.exact(p.value());
    };
  }

  /** A p-value for a column of results: four decimals, or the bound that they allow. */
  public static String rounded(double p) {
    return p < 1e-4 ? "<0.0001" : Numbers.fixed(p, DIGITS);
  }

  /** The same for a test's outcome, which may lie beyond its table. */
  public static String rounded(TestOutcome outcome) {
    if (!outcome.hasPValue()) {
      return "none";
    }
    boolean far =
        outcome.distribution() instanceof Distribution table
            && table.far().isPresent()
            && outcome.pValue() < 1e-4;
    return outcome.bound() == PValue.Bound.NONE && !far
        ? rounded(outcome.pValue())
        : spell(outcome.distribution().pValue(outcome.value()));
  }

  /** The column {@code bound}. */
  public static @Nullable String flag(PValue.Bound bound) {
    return bound == PValue.Bound.NONE ? null : bound.name().toLowerCase(Locale.ROOT);
  }

  /** One p-value a line and nothing else, for scripts. */
  @Override
  public String text() {
    return values.stream()
        .map(value -> spell(distribution.pValue(value)) + "\n")
        .collect(Collectors.joining());
  }

  /** A line for each value whose p-value is only a bound. */
  public List<String> warnings() {
    return values.stream()
        .filter(value -> distribution.pValue(value).bound() != PValue.Bound.NONE)
        .map(value -> Numbers.exact(value) + " lies beyond the table, so its p-value is a bound")
        .toList();
  }

  /** What the bare list of p-values leaves out: their standard errors and their source. */
  @Override
  public List<String> preamble() {
    String errors =
        values.stream()
            .map(value -> error(distribution.pValue(value)))
            .collect(Collectors.joining(", "));
    return List.of(
        (values.size() == 1 ? "standard error " : "standard errors ")
            + errors
            + "; from "
            + distribution.provenance()
            + distribution.splitting().map(how -> "; " + how).orElse(""));
  }

  @Override
  public Document document() {
    Document document = new Document();
    document.grid(
        distribution.key().toString(),
        List.of("statistic", "p-value", "standard error"),
        values.stream().map(this::cells).toList());
    document.paragraph(Sources.lines(List.of(distribution)));
    return document;
  }

  @Override
  public Records records() {
    Records records = Sources.table(distribution.key(), "value,p_value,se,bound,replications");
    for (double value : values) {
      PValue p = distribution.pValue(value);

      records.add(
          Sources.row(
              distribution.key(),
              value,
              p.value(),
              p.standardError(),
              flag(p.bound()),
              distribution.replications()));
    }
    return records;
  }

  @Override
  public Map<String, Object> tree() {
    return Sources.tree(List.of(distribution), records());
  }

  private List<String> cells(double value) {
    PValue p = distribution.pValue(value);
    return List.of(Numbers.exact(value), spell(p), error(p));
  }

  private static String error(PValue p) {
    return p.bound() == PValue.Bound.NONE ? Numbers.significant(p.standardError(), 2) : "none";
  }
}
