package org.cointsim.internal.study.procedure;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.Coefficients;
import org.cointsim.internal.linalg.Canonical;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.simulate.plan.Solver;
import org.ejml.simple.SimpleMatrix;

/**
 * Builds the plan of a procedure that fits a model to each sample, and reads matrices and χ² tests
 * from the fit. What no one wants is not read.
 *
 * @param <F> the fitted model
 */
public final class FitPlan<F> {
  /** A function that can be sent to other machines. */
  @FunctionalInterface
  public interface Getter<A, B> extends Serializable {
    B from(A source);
  }

  /** Which entries of a matrix are reported. */
  @FunctionalInterface
  public interface Free {
    Free ALL = (i, j) -> true;

    boolean at(int row, int column);

    /** All but some rows, such as those that carry an identity. */
    static Free outside(int[] rows) {
      return (i, j) -> Arrays.stream(rows).noneMatch(row -> row == i);
    }
  }

  /**
   * Fits a model to a study's samples. It serves one thread.
   *
   * @param plan its regressions
   * @param names the samples' columns
   * @param fit the model, from what the plan has found in a sample
   */
  public record Fitter<F>(Plan plan, List<String> names, BiFunction<Run, Sample, F> fit) {
    /** One with no plan, for samples like some data. */
    public static <F> Fitter<F> ofSeries(Series like, Function<Series, F> fit) {
      return new Fitter<>(
          new Plan(Variables.of(like.names().get(0), new double[like.length()])),
          like.names(),
          (run, sample) -> fit.apply(sample.series()));
    }

    /** The evaluator that reports on each fit. */
    public Procedure.Evaluator reporting(BiConsumer<F, Findings> report) {
      Solver solver = new Solver(List.of(Solver.Part.named(plan, names)), true);
      return new Procedure.Evaluator() {
        @Override
        public void preview(List<Sample> batch) {
          solver.start(Sample.all(batch));
        }

        @Override
        public void evaluate(Sample sample, Findings findings) {
          report.accept(fit.apply(solver.run(0, sample.place()), sample), findings);
        }
      };
    }
  }

  /** Finds the p-value of one of a fit's tests. */
  @FunctionalInterface
  public interface PValues<F> extends Serializable {
    /** It may have the findings bootstrap the sample. */
    double of(F fit, ChiSquaredTest test, Findings findings);
  }

  /** Makes a fitter for each thread. */
  @FunctionalInterface
  public interface Fitters<F> extends Serializable {
    /** A new one. */
    Fitter<F> create();
  }

  @FunctionalInterface
  private interface Reader<F> extends Serializable {
    void read(F fit, Findings findings, int first);
  }

  private record Part<F>(int first, int end, Reader<F> reader) implements Serializable {}

  private final F probe;
  private final List<Quantity> quantities = new ArrayList<>();
  private final List<Part<F>> parts = new ArrayList<>();

  /** Starts from a fit that has the shapes and the tests of every other. */
  public FitPlan(F probe) {
    this.probe = probe;
  }

  /** Adds {@code name[i,j]} for some entries of a matrix. The truth may lack its last rows. */
  public void matrix(
      String name, Getter<F, Coefficients> matrix, Free free, Optional<SimpleMatrix> truth) {
    Coefficients shape = matrix.from(probe);
    int width = shape.columnNames().size();
    int[] places =
        IntStream.range(0, shape.rowNames().size() * width)
            .filter(k -> free.at(k / width, k % width))
            .toArray();
    add(
        Arrays.stream(places)
            .mapToObj(
                k ->
                    Quantity.estimate(
                        name + "[" + (k / width + 1) + "," + (k % width + 1) + "]",
                        truth
                            .filter(known -> k < known.getNumElements())
                            .map(known -> known.get(k)),
                        true))
            .toList(),
        (fit, findings, first) -> {
          Coefficients estimates = matrix.from(fit);
          double[][] values = estimates.values();
          double[][] errors = estimates.standardErrors();
          for (int q = 0; q < places.length; q++) {
            int i = places[q] / width;
            int j = places[q] % width;
            findings.estimate(first + q, values[i][j], errors[i][j]);
          }
        });
  }

  /** Adds {@code name[i,1]} for each entry of a column that has no standard errors. */
  public void column(String name, Getter<F, double[]> column, Optional<double[]> truth) {
    add(
        IntStream.range(0, column.from(probe).length)
            .mapToObj(
                i ->
                    Quantity.estimate(
                        name + "[" + (i + 1) + ",1]", truth.map(known -> known[i]), false))
            .toList(),
        (fit, findings, first) -> {
          double[] values = column.from(fit);
          for (int i = 0; i < values.length; i++) {
            findings.value(first + i, values[i]);
          }
        });
  }

  /** Adds one number that estimates nothing. */
  public void number(String name, Getter<F, Double> number) {
    add(
        List.of(Quantity.number(name)),
        (fit, findings, first) -> findings.value(first, number.from(fit)));
  }

  /**
   * Adds the largest angle, in degrees, between a matrix's span and the true one, if that is known.
   * Unlike the entries, it needs no normalisation and has moments.
   */
  public void angle(String name, Getter<F, Coefficients> matrix, Optional<SimpleMatrix> truth) {
    truth
        .filter(known -> known.getNumCols() < known.getNumRows())
        .ifPresent(
            known ->
                number(
                    name,
                    fit -> {
                      double[] cosines =
                          Canonical.of(
                                  Matrices.ofRows(matrix.from(fit).values()),
                                  known,
                                  new SimpleMatrix(known.getNumRows(), 0))
                              .correlations();
                      return Math.toDegrees(StrictMath.acos(cosines[cosines.length - 1]));
                    }));
  }

  /** Adds some tests, which have one hypothesis. */
  public void tests(Getter<F, List<ChiSquaredTest>> tests, int hypothesis) {
    tests(tests, hypothesis, (fit, test, findings) -> test.pValue());
  }

  /** The same, with p-values that are found in another way. */
  public void tests(Getter<F, List<ChiSquaredTest>> tests, int hypothesis, PValues<F> pValues) {
    add(
        tests.from(probe).stream()
            .map(
                test ->
                    Quantity.withPValue(test.name(), Integer.toString(hypothesis), Tail.UPPER)
                        .testing(test.nullHypothesis()))
            .toList(),
        (fit, findings, first) -> {
          int next = first;
          for (ChiSquaredTest test : tests.from(fit)) {
            findings.test(
                next, test.value(), findings.isWanted(next) ? pValues.of(fit, test, findings) : 1);
            next++;
          }
        });
  }

  /** The plan that fits each sample in two steps. */
  public <D> Procedure.Prepared plan(Fitters<D> first, Getter<D, F> estimator) {
    if (quantities.isEmpty()) {
      throw new InvalidInputException(
          "at rank 0 it has nothing to report; choose a rank of 1 or more");
    }
    Reporter<F> reporter = reporter();
    return new Procedure.Prepared(
        List.copyOf(quantities),
        () ->
            first
                .create()
                .reporting((begun, findings) -> reporter.accept(estimator.from(begun), findings)));
  }

  /** Reports what is wanted of a fit. */
  @FunctionalInterface
  public interface Reporter<F> extends BiConsumer<F, Findings>, Serializable {}

  /** What reports the quantities so far. */
  public Reporter<F> reporter() {
    List<Part<F>> all = List.copyOf(parts);
    return (fit, findings) -> {
      for (Part<F> part : all) {
        if (IntStream.range(part.first(), part.end()).anyMatch(findings::isWanted)) {
          part.reader().read(fit, findings, part.first());
        }
      }
    };
  }

  private void add(List<Quantity> more, Reader<F> reader) {
    parts.add(new Part<>(quantities.size(), quantities.size() + more.size(), reader));
    quantities.addAll(more);
  }
}
