package org.cointsim.internal.simulate.cell;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.regression.Breaks;
import org.cointsim.internal.regression.Estimates;
import org.cointsim.internal.regression.Segments;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Spelling;
import org.cointsim.model.Shift;

/**
 * The terms of a user's own regression that a table's key carries beside its case: breaks, and in a
 * finite sample seasons and dummies.
 *
 * @param fractions the share of the rows before each break, rising
 * @param shift what changes at a break
 * @param seasons the seasons in a year, or 1 for none
 * @param dummies each dummy's value in every row
 */
public record FixedTerms(
    List<Double> fractions, Shift shift, int seasons, List<List<Double>> dummies) {
  /** None beside the case. */
  public static final FixedTerms NONE = new FixedTerms(List.of(), Shift.ALL, 1, List.of());

  /** This many digits of a fraction give its row back in the longest sample that is simulated. */
  private static final int DIGITS = 7;

  /** Those of some data. */
  public static FixedTerms of(Variables variables) {
    return new FixedTerms(
        variables.segments.starts().stream()
            .map(row -> Double.valueOf(Numbers.significant((double) row / variables.rows, DIGITS)))
            .toList(),
        variables.segments.shift(),
        variables.seasons(),
        Stream.of(variables.dummies)
            .map(values -> Arrays.stream(values).boxed().toList())
            .toList());
  }

  /** Those of a cell. */
  public static FixedTerms of(TableKey key) {
    Function<Parameter, Optional<String>> text =
        parameter -> Optional.ofNullable(key.parameters().get(parameter));
    return new FixedTerms(
        text.apply(Parameter.BREAKS).map(FixedTerms::numbers).orElse(List.of()),
        text.apply(Parameter.SHIFT)
            .map(name -> Spelling.constant("shift", name, List.of(Shift.values())))
            .orElse(Shift.ALL),
        Math.max(1, key.get(Parameter.SEASONS)),
        text.apply(Parameter.DUMMIES)
            .map(all -> Stream.of(all.split("\\|", -1)).map(FixedTerms::numbers).toList())
            .orElse(List.of()));
  }

  /**
   * Reads the shares of a sample at which it breaks. Throws {@link InvalidInputException} unless
   * they can be that.
   */
  public static List<Double> fractions(String text) {
    return fractions(
        Stream.of(text.strip().split("\\s*,\\s*|\\s+", -1)).map(Values::number).toList());
  }

  /** Some breaks alone. Throws {@link InvalidInputException} as {@link #fractions(String)} does. */
  public static FixedTerms breaks(Shift shift, double... shares) {
    return new FixedTerms(
        fractions(Arrays.stream(shares).boxed().toList()),
        Objects.requireNonNull(shift, "shift"),
        1,
        List.of());
  }

  private static List<Double> fractions(List<Double> shares) {
    Breaks.requireFew(shares.size());
    if (!shares.stream().allMatch(share -> share >= 1e-6 && share <= 1 - 1e-6)
        || Set.copyOf(shares).size() < shares.size()) {
      throw new InvalidInputException(
          "break fractions must differ, and lie between 0 and 1; give the share of the sample before each break, such as 0.3,0.6");
    }
    return shares.stream().sorted().toList();
  }

  /** A cell with these terms. A limit depends on the breaks alone. */
  public TableKey in(TableKey key) {
    boolean finite = key.sampleSize() > 0;
    return key.with(Parameter.BREAKS, fractions.isEmpty() ? "0" : spell(fractions))
        .with(Parameter.SHIFT, fractions.isEmpty() ? "0" : shift.toString())
        .with(Parameter.SEASONS, finite && seasons > 1 ? Integer.toString(seasons) : "0")
        .with(
            Parameter.DUMMIES,
            finite && !dummies.isEmpty()
                ? dummies.stream().map(FixedTerms::spell).collect(Collectors.joining("|"))
                : "0");
  }

  /** The breaks alone. */
  public FixedTerms breaks() {
    return new FixedTerms(fractions, shift, 1, List.of());
  }

  /** Whether there are none. */
  public boolean isEmpty() {
    return fractions.isEmpty() && seasons == 1 && dummies.isEmpty();
  }

  /** How many terms the first powers of time make with their shifts. */
  public int terms(int powers) {
    return powers + fractions.size() * (shift == Shift.ALL ? powers : Math.min(1, powers));
  }

  /** Series of zeros beside these terms. */
  public Variables variables(int series, int rows) {
    return Variables.of(
            Estimates.numbered("y", series),
            Collections.nCopies(series, new double[rows]).toArray(double[][]::new))
        .withTerms(
            seasons,
            dummies.stream()
                .map(values -> values.stream().mapToDouble(value -> value).toArray())
                .toArray(double[][]::new),
            Segments.at(fractions, rows, shift));
  }

  private static String spell(List<Double> values) {
    return values.stream().map(Numbers::exact).collect(Collectors.joining(" "));
  }

  private static List<Double> numbers(String text) {
    return Stream.of(text.split(" ", -1)).map(Double::valueOf).toList();
  }
}
