package org.cointsim.internal.simulate.plan;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Variables;
import org.jspecify.annotations.Nullable;

/** One step of a plan. Steps are only data: {@link PlainRun} and {@link LaneRun} carry them out. */
sealed interface Step {
  /** Derives the series with an index. It is zero in the rows that it lacks. */
  sealed interface Derivation extends Step {
    int series();
  }

  /**
   * A weighted sum, in which a column counts as zero where it does not exist, or its running sum.
   */
  record Sum(int series, List<Regressor> columns, List<Double> weights, boolean running)
      implements Derivation {}

  /** A function of two columns, row by row. Without one it is their product. */
  record Mapping(
      int series, Regressor left, Regressor right, @Nullable DoubleBinaryOperator function)
      implements Derivation {}

  /** Values that are the same in every sample, and may depend on the point of a scan. */
  record Given(int series, IntFunction<double[]> values, boolean scanned) implements Derivation {}

  /**
   * Repeats all the earlier steps at each point, and keeps what it reads where a number is least.
   */
  record Scan(int points, Run.Reading objective, Function<Run, ?> kept) implements Step {}

  /** The t ratio of a regression's last regressor in each window of some least length. */
  record Windowed(Slot<Solved> fit, IntUnaryOperator shortest, double sign) implements Step {}

  /** The last of some columns, less the others times a regression's first coefficients. */
  record Remainder(int series, Slot<Solved> fit, List<Regressor> columns, boolean ownRows)
      implements Derivation {}

  /** Chooses among regressions: with care from the data, or quickly from some columns' factor. */
  record Choice<C>(
      List<Regressor> compared,
      Function<Variables, C> careful,
      Supplier<Function<Matrices.Entries, C>> quick)
      implements Step {}

  /** Solves a design, or those of its columns that a choice leaves. */
  record Regression<C>(Design all, Slot<C> choice, Function<C, Design> designs, boolean varies)
      implements Step {
    Design design(Run run) {
      return designs.apply(run.get(choice));
    }
  }

  /** The sums of a series' products with its own lags. */
  record Products(int series) implements Step {}

  /** The eigenvalues of a regression's tested columns. */
  record Eigenvalues(Slot<Solved> fit) implements Step {}

  /** What is the same in every sample. */
  record Constant(Object value) implements Step {}

  /** What is computed for one sample at a time, by its own means, and at most once. */
  record Own(Function<Run, ?> function) implements Step {}

  /** Refuses some data with a reason. The lanes pass any such sample on to QR, and so skip this. */
  record Check(Consumer<Variables> check) implements Step {}
}
