package org.cointsim.inference;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.inference.FileTables;
import org.cointsim.internal.inference.Observer;
import org.cointsim.internal.method.johansen.TabulatedJohansen;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.simulate.job.TableExperiment;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.TableKey;
import org.cointsim.model.Case;
import org.cointsim.model.Shift;
import org.cointsim.model.Statistic;
import org.cointsim.table.NullDistribution;

/**
 * The limiting distributions of Johansen's trace and max-eigenvalue statistics. Instances are
 * immutable and may be shared between threads.
 *
 * <pre>{@code
 * NullDistribution trace = JohansenTables.withDefaults().lookup(Statistic.TRACE, Case.CONST, 3, 0);
 * double criticalValue = trace.criticalValue(0.05);
 * double p = trace.pValue(38.85).value();
 * }</pre>
 *
 * <p>A cell is named by its statistic, its case, its common trends under the null (the modelled
 * series minus the rank) and its weakly exogenous I(1) variables. Trends and exogenous variables
 * can be 100 together, and {@link Case#CONST} and {@link Case#TREND} allow no exogenous ones. For
 * any other cell the methods throw {@link InvalidInputException}.
 *
 * <p>Simulation is many times faster when Java starts with {@code --add-modules
 * jdk.incubator.vector}. Notices go to the {@link System.Logger} {@code org.cointsim}.
 */
public final class JohansenTables {
  private static final TabulatedTest TEST = new TabulatedJohansen();

  private final Settings settings;

  private JohansenTables(Settings settings) {
    this.settings = settings;
    InferenceOptions.tables(settings, TEST, Context.ofLibrary());
  }

  /** The tables with the command line's defaults: seed 1, and a thread for each processor. */
  public static JohansenTables withDefaults() {
    return new JohansenTables(Settings.NONE);
  }

  /**
   * Sets the replications of whatever is simulated. {@link #lookup} then passes over a shipped cell
   * that has fewer.
   *
   * @throws InvalidInputException unless there are from 100 to 10¹²
   */
  public JohansenTables withReplications(long count) {
    return new JohansenTables(settings.with(InferenceOptions.REPLICATIONS, count));
  }

  /** Sets the seed of whatever is simulated. */
  public JohansenTables withSeed(long value) {
    return new JohansenTables(settings.with(InferenceOptions.SEED, value));
  }

  /**
   * Sets the threads that simulate. They never change a result.
   *
   * @throws InvalidInputException unless there are from 1 to 1,024
   */
  public JohansenTables withThreads(int count) {
    return new JohansenTables(settings.with(InferenceOptions.THREADS, count));
  }

  /**
   * A cell's shipped distribution. One that is not shipped is simulated, and kept in the user's
   * cache folder.
   */
  public NullDistribution lookup(
      Statistic statistic, Case deterministic, int trends, int exogenous) {
    return lookup(statistic, deterministic, trends, exogenous, Shift.ALL);
  }

  /**
   * The same with breaks after some shares of the sample (Johansen, Mosconi and Nielsen 2000). It
   * is always simulated and cached.
   */
  public NullDistribution lookup(
      Statistic statistic,
      Case deterministic,
      int trends,
      int exogenous,
      Shift shift,
      double... fractions) {
    return InferenceOptions.tables(settings, TEST, Context.ofLibrary())
        .get(
            TEST,
            List.of(
                FixedTerms.breaks(shift, fractions)
                    .in(key(statistic, deterministic, trends, exogenous))))
        .get(0);
  }

  /** Simulates a cell afresh, with a million replications unless others were set. */
  public NullDistribution simulate(
      Statistic statistic, Case deterministic, int trends, int exogenous) {
    List<TableKey> keys = List.of(key(statistic, deterministic, trends, exogenous));
    Sampling sampling =
        Sampling.of(
            InferenceOptions.replications(settings).orElse(Sampling.DEFAULT_REPLICATIONS),
            InferenceOptions.seed(settings));
    return InferenceOptions.simulator(settings, Observer.logging())
        .run(TableExperiment.of(TEST, keys, sampling))
        .get(0);
  }

  /**
   * A cell's distribution in a file that {@code cointsim simulate --out} wrote.
   *
   * @throws InvalidInputException if the file lacks the cell, or is unreadable, foreign, too new or
   *     damaged
   */
  public static NullDistribution read(
      Path file, Statistic statistic, Case deterministic, int trends, int exogenous) {
    return FileTables.read(file, TEST)
        .get(TEST, List.of(key(statistic, deterministic, trends, exogenous)))
        .get(0);
  }

  Settings settings() {
    return settings;
  }

  private static TableKey key(Statistic statistic, Case deterministic, int trends, int exogenous) {
    return TabulatedJohansen.key(
        Objects.requireNonNull(statistic, "statistic"),
        Objects.requireNonNull(deterministic, "case"),
        trends,
        exogenous);
  }
}
