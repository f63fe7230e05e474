package org.cointsim.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.VecmSample;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The matrices and tests of a fitted model, in the layouts that every {@code fit} of a VECM shares.
 */
public final class FitTables {
  public static final String OMEGA = "Residual covariance (Omega, divided by T)";
  public static final String EXOGENOUS = "Current differences of the weakly exogenous series";
  public static final String DETERMINISTIC = "Unrestricted deterministic terms";

  private final Map<String, Number> numbers = new LinkedHashMap<>();
  private final List<Parameters> parameters = new ArrayList<>();

  /** Starts with what every fit has. */
  public FitTables(VecmSample sample, double logLikelihood) {
    number("observations", sample.observations()).number("log_likelihood", logLikelihood);
  }

  /**
   * The bootstraps of some of the tests.
   *
   * @param outcomes those, by the tests' names
   * @param how how they were drawn
   */
  public record Resampled(Map<String, TestOutcome> outcomes, Inference how) {
    /** A test's p-value, which is its bootstrap's if it has one. */
    public double pValue(ChiSquaredTest test) {
      TestOutcome outcome = outcomes.get(test.name());
      return outcome == null ? test.pValue() : outcome.pValue();
    }

    /** Some tests as rows, like those of a test on data. */
    public Records rows(String model, int hypothesis, List<ChiSquaredTest> tests) {
      return TestRows.records(
          model,
          Lists.map(
              tests,
              test -> {
                TestOutcome outcome = outcomes.get(test.name());
                return outcome == null
                    ? TestRow.of(test, hypothesis)
                    : TestRow.of(test.name(), hypothesis, outcome, how.method());
              }));
    }

    /** The line that says where the p-values came from, if any came from a bootstrap. */
    public List<String> source() {
      return outcomes.isEmpty()
          ? List.of()
          : List.of(
              "The p-values of "
                  + String.join(" and ", outcomes.keySet())
                  + " are from the "
                  + Inference.bootstrapName(how.method())
                  + " of the estimates under each null. "
                  + Sources.lines(how, List.of()).get(0));
    }
  }

  /** Adds a single result. */
  public FitTables number(String key, Number value) {
    numbers.put(key, value);
    return this;
  }

  /** Adds a matrix. */
  public FitTables add(Parameters matrix) {
    parameters.add(matrix);
    return this;
  }

  /** Adds one that has standard errors. */
  public FitTables add(String key, String caption, Coefficients estimates) {
    return add(Parameters.of(key, 0, caption, estimates));
  }

  /** Adds one that has none. */
  public FitTables add(
      String key, String caption, List<String> rows, List<String> columns, double[][] values) {
    return add(Parameters.of(key, 0, caption, rows, columns, values));
  }

  /** Adds one for each lag, whose number replaces {@code #} in the caption. */
  public FitTables addLags(
      String key, String caption, List<String> rows, List<String> columns, List<double[][]> lags) {
    for (int lag = 1; lag <= lags.size(); lag++) {
      add(
          Parameters.of(
              key, lag, caption.replace("#", "" + lag), rows, columns, lags.get(lag - 1)));
    }
    return this;
  }

  /** Adds β and α. */
  public FitTables addRelations(Coefficients beta, Coefficients alpha) {
    return add("beta", "Cointegrating vectors (beta)", beta)
        .add("alpha", "Adjustment coefficients (alpha)", alpha);
  }

  /** Adds Γ at each lag. */
  public FitTables addGamma(List<Coefficients> gamma) {
    for (int lag = 1; lag <= gamma.size(); lag++) {
      String caption = "Differences at lag " + lag + " (Gamma " + lag + ")";
      add(Parameters.of("gamma", lag, caption, gamma.get(lag - 1)));
    }
    return this;
  }

  /** The matrices so far. */
  public List<Parameters> parameters() {
    return parameters;
  }

  /** One entry a row, and then those of some tests with their p-values. */
  public Records records(List<ChiSquaredTest> tests, ToDoubleFunction<ChiSquaredTest> pValue) {
    Records records = new Records("parameter,lag,row,column,value,se");
    numbers.forEach((key, value) -> records.put(key, null, null, null, value, null));
    parameters.forEach(matrix -> matrix.addTo(records));
    tests.forEach(test -> addTest(records, test, null, pValue.applyAsDouble(test)));
    return records;
  }

  /** Adds a test's entries, with a label in the column {@code row}. */
  public static void addTest(Records records, ChiSquaredTest test, @Nullable String row, double p) {
    records.put(test.name(), null, row, "value", test.value(), null);
    records.put(test.name(), null, row, "df", test.degreesOfFreedom(), null);
    records.put(test.name(), null, row, "p_value", p, null);
  }

  /** Adds the numbers, {@code estimates}, {@code standard_errors} and {@code tests}. */
  public void addTo(Map<String, Object> tree, double[] eigenvalues, Records tests) {
    tree.putAll(numbers);
    Map<String, Object> estimates = byKey(parameters, Parameters::values);
    estimates.put("eigenvalues", eigenvalues);
    tree.put("estimates", estimates);
    tree.put(
        "standard_errors",
        byKey(
            parameters.stream().filter(matrix -> !matrix.errors().isEmpty()).toList(),
            Parameters::errors));
    tree.put("tests", tests);
  }

  /**
   * A matrix under each key, or a list of them for a sequence. Γ goes with Φ, even if it is empty.
   */
  private static Map<String, Object> byKey(
      List<Parameters> parameters, Function<Parameters, List<double[]>> part) {
    Map<String, Object> tree = new LinkedHashMap<>();
    for (Parameters matrix : parameters) {
      tree.computeIfAbsent(
          matrix.key(),
          key ->
              matrix.lag() == 0
                  ? part.apply(matrix)
                  : parameters.stream()
                      .filter(other -> other.key().equals(key))
                      .map(part)
                      .toList());
    }
    if (tree.containsKey("deterministic")) {
      tree.putIfAbsent("gamma", List.of());
    }
    return tree;
  }

  /** Adds a table of some tests, if there are any. */
  public static void addTests(Document document, String caption, List<ChiSquaredTest> tests) {
    addRows(
        document, caption, tests.stream().map(test -> cells(test.nullHypothesis(), test)).toList());
  }

  /** Adds a table of some tests' cells, if there are any. */
  public static void addRows(Document document, String caption, List<List<String>> rows) {
    if (!rows.isEmpty()) {
      document.grid(caption, List.of("null hypothesis", "statistic", "df", "p-value"), rows);
    }
  }

  public static List<String> cells(String label, ChiSquaredTest test) {
    return cells(label, test, test.pValue());
  }

  /** The same with another p-value. */
  public static List<String> cells(String label, ChiSquaredTest test, double pValue) {
    return List.of(
        label,
        Numbers.fixed(test.value(), 4),
        Integer.toString(test.degreesOfFreedom()),
        PValueReport.rounded(pValue));
  }
}
