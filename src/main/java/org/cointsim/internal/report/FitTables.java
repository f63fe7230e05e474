package org.cointsim.internal.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.internal.Numbers;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;

/**
 * The matrices and tests of a fitted model, in the layouts that every {@code fit} of a VECM shares.
 *
 * @param model the model's name, for the tests' rows
 * @param hypothesis the rank or the number of cycles, likewise
 * @param numbers single results by their keys, such as {@code log_likelihood}
 * @param parameters the matrices
 * @param tests the likelihood-ratio tests
 */
public record FitTables(
    String model,
    int hypothesis,
    List<Map.Entry<String, Number>> numbers,
    List<Parameters> parameters,
    List<ChiSquaredTest> tests) {
  /** One entry a row. */
  public Records records() {
    Records records = new Records("parameter,lag,row,column,value,se");
    numbers.forEach(
        number ->
            records.add(Arrays.asList(number.getKey(), null, null, null, number.getValue(), null)));
    parameters.forEach(matrix -> matrix.addTo(records));
    for (ChiSquaredTest test : tests) {
      records.add(Arrays.asList(test.name(), null, null, "value", test.value(), null));
      records.add(Arrays.asList(test.name(), null, null, "df", test.degreesOfFreedom(), null));
      records.add(Arrays.asList(test.name(), null, null, "p_value", test.pValue(), null));
    }
    return records;
  }

  /** Adds the numbers, {@code estimates}, {@code standard_errors} and {@code tests}. */
  public void addTo(Map<String, Object> tree, double[] eigenvalues) {
    numbers.forEach(number -> tree.put(number.getKey(), number.getValue()));
    Map<String, Object> estimates = byKey(parameters, Parameters::values);
    estimates.put("eigenvalues", eigenvalues);
    tree.put("estimates", estimates);
    tree.put(
        "standard_errors",
        byKey(
            parameters.stream().filter(matrix -> !matrix.errors().isEmpty()).toList(),
            Parameters::errors));
    tree.put("tests", rows(tests));
  }

  /** Some tests of this model, as the rows of {@code test}. */
  public Records rows(List<ChiSquaredTest> some) {
    TestRows rows = new TestRows(model);
    some.forEach(test -> rows.add(test, hypothesis));
    return rows.records();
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
    return List.of(
        label,
        Numbers.fixed(test.value(), 4),
        Integer.toString(test.degreesOfFreedom()),
        PValueReport.rounded(test.pValue()));
  }
}
