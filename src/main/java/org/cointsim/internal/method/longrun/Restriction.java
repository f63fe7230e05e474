package org.cointsim.internal.method.longrun;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.ejml.simple.SimpleMatrix;

/**
 * A linear restriction on some coefficients.
 *
 * @param text as the user wrote it
 * @param weights one for each coefficient
 * @param value what their weighted sum is under the null
 */
public record Restriction(String text, List<Double> weights, double value) implements Serializable {
  /** Restrictions that others explain to this share of their standard error are dependent. */
  private static final double DEPENDENT = 1e-10;

  private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";

  /**
   * A t test, against both sides.
   *
   * @param hypothesis the null
   * @param value the ratio
   * @param freedom the degrees of freedom of Student's t, or 0 for the normal distribution
   */
  public record Ratio(String hypothesis, double value, int freedom) {
    /** The probability of a ratio further from zero. */
    public double pValue() {
      return 2 * distribution().survivalProbability(Math.abs(value));
    }

    /** The distance from zero beyond which it rejects at a level. */
    public double criticalValue(double level) {
      return distribution().inverseSurvivalProbability(level / 2);
    }

    private ContinuousDistribution distribution() {
      return freedom > 0 ? TDistribution.of(freedom) : NormalDistribution.of(0, 1);
    }
  }

  /** Equations parted by semicolons, such as {@code a = 1; 2*a - b = 0}. */
  public static List<Restriction> parse(String text, List<String> names) {
    String anyName =
        names.stream()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .map(Pattern::quote)
            .collect(Collectors.joining("|"));
    Pattern term =
        Pattern.compile(
            "\\s*([-+]?)\\s*(?:(?:("
                + NUMBER
                + ")\\s*\\*\\s*)?("
                + anyName
                + ")|("
                + NUMBER
                + "))\\s*(?=[-+=]|$)");
    return Arrays.stream(text.split(";", -1))
        .map(equation -> parse(equation.strip(), term, names))
        .toList();
  }

  private static Restriction parse(String equation, Pattern term, List<String> names) {
    double[] weights = new double[names.size()];
    double value = 0;
    int side = 1;
    Matcher matcher = term.matcher(equation);
    for (int at = 0; at < equation.length(); at = matcher.end()) {
      if (side > 0 && at > 0 && equation.charAt(at) == '=') {
        side = -1;
        at++;
      }
      if (!matcher.region(at, equation.length()).lookingAt()) {
        throw unreadable(equation, names);
      }
      int sign = matcher.group(1).equals("-") ? -side : side;
      if (matcher.group(3) == null) {
        value -= sign * Double.parseDouble(matcher.group(4));
      } else {
        weights[names.indexOf(matcher.group(3))] +=
            sign * (matcher.group(2) == null ? 1 : Double.parseDouble(matcher.group(2)));
      }
    }
    double size = Arrays.stream(weights).map(Math::abs).sum();
    if (side > 0 || !(size > 1e-100 && size + Math.abs(value) < 1e100)) {
      throw unreadable(equation, names);
    }
    return new Restriction(equation, Arrays.stream(weights).boxed().toList(), value);
  }

  private static InvalidInputException unreadable(String equation, List<String> names) {
    return new InvalidInputException(
        "'"
            + equation
            + "' is not a restriction on the coefficients "
            + String.join(", ", names)
            + "; write it like \""
            + names.get(names.size() - 1)
            + " = 1\" or \"2*a - b = 0\", with semicolons between several");
  }

  /**
   * Those of a text, which may be empty. Throws {@link InvalidInputException} if they are
   * dependent.
   */
  public static List<Restriction> of(String text, EquationFit.Terms terms) {
    if (text.isEmpty()) {
      return List.of();
    }
    List<Restriction> all = parse(text, terms.names());
    wald(all, terms);
    return all;
  }

  /**
   * The t test of each of some restrictions or, if there are none, that each coefficient is zero.
   */
  public static List<Ratio> ratios(List<Restriction> all, EquationFit.Terms terms) {
    if (!all.isEmpty()) {
      return all.stream().map(each -> each.ratio(terms)).toList();
    }
    double[] errors = Matrices.rowLengths(terms.root());
    return IntStream.range(0, errors.length)
        .mapToObj(
            i ->
                new Ratio(
                    terms.names().get(i) + " = 0",
                    terms.estimates().get(i) / errors[i],
                    terms.freedom()))
        .toList();
  }

  private Ratio ratio(EquationFit.Terms terms) {
    SimpleMatrix row = Matrices.of(1, weights.size(), (i, j) -> weights.get(j));
    return new Ratio(
        text,
        (row.mult(terms.estimates()).get(0) - value) / row.mult(terms.root()).normF(),
        terms.freedom());
  }

  /** The Wald test of some together. */
  public static ChiSquaredTest wald(List<Restriction> all, EquationFit.Terms terms) {
    SimpleMatrix rows =
        Matrices.of(all.size(), terms.names().size(), (i, j) -> all.get(i).weights.get(j));
    SimpleMatrix factor = Triangular.of(rows.mult(terms.root()).transpose());
    if (Triangular.firstDependence(factor, DEPENDENT).length > 0) {
      throw new InvalidInputException(
          "the restrictions repeat or contradict one another; leave one out");
    }
    SimpleMatrix gaps =
        rows.mult(terms.estimates()).minus(Matrices.of(all.size(), 1, (i, j) -> all.get(i).value));
    double length =
        gaps.transpose().mult(Triangular.solve(factor, SimpleMatrix.identity(all.size()))).normF();
    return new ChiSquaredTest(
        "wald",
        all.stream().map(Restriction::text).collect(Collectors.joining("; ")),
        length * length,
        all.size());
  }
}
