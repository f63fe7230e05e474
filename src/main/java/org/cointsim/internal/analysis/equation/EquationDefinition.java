package org.cointsim.internal.analysis.equation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cointsim.data.Series;
import org.cointsim.inference.EquationTest;
import org.cointsim.internal.analysis.SmoothingOptions;
import org.cointsim.internal.analysis.checks.Assumption;
import org.cointsim.internal.analysis.checks.Checks;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.simulate.cell.Coded;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.model.EquationCase;

/**
 * A test with a few statistics of one null hypothesis, stated once. Its options, its results and
 * reports, its tables, its bootstraps and its place in a study are all derived from this.
 *
 * @param source what makes it, and stands for it on other machines
 * @param title the test and its null, as the title of a report
 * @param nullHypothesis the null hypothesis, to follow those words
 * @param examples command lines that work as they stand, each without the program's name
 * @param subject what it looks at
 * @param cases its cases, in the order of printing
 * @param statistics its statistics, likewise
 * @param correction how it allows for serial correlation
 * @param stater adds its steps to a plan
 * @param draws how its finite-sample tables are drawn
 * @param limit its limit, if it has a formula for that
 * @param nullProcess its null process, if it states one. It then has both bootstraps
 * @param takesBreaks whether its regression has the shifts, and its limit allows for them
 * @param driftsByCase whether its case says if the data may drift
 * @param parameters its own, such as a trimming. Each becomes an option, and a part of its tables'
 *     keys; an optional one belongs to finite-sample tables alone
 * @param options any of its own that are not parameters
 * @param dated turns the dates among its parameters into some data's rows
 * @param finite its finite-sample tables, from those that follow from the rest
 * @param resampled the statistics whose null is that of its null process
 * @param describe what a case fits and assumes, with any number that it has in the test's own
 *     literature
 * @param complete turns its own options into parameters
 * @param margins the rows that it uses up at each end, at an order
 * @param gap why a cell of its table does not exist although its neighbours do, if so
 * @param shippedAs the cell under which a limit ships, where several have the same
 * @param assumes what it assumes of the data, besides what its case says of a drift
 * @param advice changes the checks of those, where it has better advice or its options matter
 * @param fewObservations the observations of some series below which its limit gives a plainly
 *     wrong size
 * @param verdict what the decisions of its statistics say together, if they answer one question
 */
public record EquationDefinition(
    Source source,
    String title,
    String nullHypothesis,
    List<String> examples,
    Subject subject,
    List<EquationCase> cases,
    List<TestStatistic> statistics,
    Correction correction,
    BiFunction<Plan, EquationSpec, Statement> stater,
    NullDraws draws,
    Optional<Limit> limit,
    Optional<NullEstimator> nullProcess,
    boolean takesBreaks,
    boolean driftsByCase,
    List<Dimension> parameters,
    List<Option<?>> options,
    BiFunction<EquationSpec, Series, EquationSpec> dated,
    BiFunction<EquationDefinition, FiniteSamples, FiniteSamples> finite,
    Predicate<TestStatistic> resampled,
    Function<EquationCase, String> describe,
    UnaryOperator<Settings> complete,
    BiFunction<EquationSpec, Integer, Extents.Margins> margins,
    Function<TableKey, Optional<String>> gap,
    UnaryOperator<TableKey> shippedAs,
    Set<Assumption> assumes,
    BiConsumer<EquationSpec, Checks> advice,
    IntUnaryOperator fewObservations,
    Function<Map<String, EquationTest.Decision>, Optional<String>> verdict)
    implements Serializable {

  /** Makes a definition when it is first needed. Implement it as a record. */
  public interface Source extends Serializable {
    /** The test's name on the command line and in files. */
    String name();

    /** The definition. */
    EquationDefinition define();

    /** What tells it from every other test. */
    default String identity() {
      return name();
    }

    /** The command of a stored table, with whatever else it takes to run that again. */
    default String stored(String command) {
      return command;
    }
  }

  /** Estimates a test's null process. */
  @FunctionalInterface
  public interface NullEstimator {
    /** Adds to an empty plan what finds a subject's process, at the order that the test used. */
    Function<Run, NullProcess> state(Plan plan, EquationSpec spec, int lags);
  }

  /** Its name on the command line and in files. */
  public String name() {
    return source.name();
  }

  /** Its statistics' names on data. */
  public List<String> names() {
    return statistics.stream().map(TestStatistic::onData).distinct().toList();
  }

  private Object writeReplace() {
    return new Sent(source);
  }

  private record Sent(Source source) implements Serializable {
    private Object readResolve() {
      return source.define();
    }
  }

  /** Collects what a test may leave to the defaults. The setters are the components' namesakes. */
  public static final class Builder {
    private final Source source;
    private final String title;
    private final String nullHypothesis;
    private final Subject subject;
    private final List<EquationCase> cases;
    private final Correction correction;
    private final List<Dimension> parameters = new ArrayList<>();
    private List<String> examples = List.of();
    private Optional<Limit> limit = Optional.empty();
    private Optional<NullEstimator> nullProcess = Optional.empty();
    private boolean takesBreaks;
    private boolean driftsByCase = true;
    private List<Option<?>> options = List.of();
    private BiFunction<EquationSpec, Series, EquationSpec> dated = (spec, data) -> spec;
    private BiFunction<EquationDefinition, FiniteSamples, FiniteSamples> finite =
        (test, usual) -> usual;
    private Predicate<TestStatistic> resampled = statistic -> true;
    private Function<EquationCase, String> describe = EquationCases::describe;
    private UnaryOperator<Settings> complete;
    private BiFunction<EquationSpec, Integer, Extents.Margins> margins;
    private Function<TableKey, Optional<String>> gap = key -> Optional.empty();
    private UnaryOperator<TableKey> shippedAs = key -> key;
    private final Set<Assumption> assumes;
    private BiConsumer<EquationSpec, Checks> advice = (spec, checks) -> {};
    private IntUnaryOperator fewObservations =
        series -> SampleStatistics.FEW * (series == 1 ? 2 : Math.max(4, series));
    private Function<Map<String, EquationTest.Decision>, Optional<String>> verdict =
        decisions -> Optional.empty();

    /** Starts from what every test must state. */
    public Builder(
        Source source,
        String title,
        String nullHypothesis,
        Subject subject,
        List<EquationCase> cases,
        Correction correction) {
      this.source = source;
      this.title = title;
      this.nullHypothesis = nullHypothesis;
      this.subject = subject;
      this.cases = cases;
      this.correction = correction;
      complete = correction::complete;
      margins = (spec, lags) -> new Extents.Margins(correction.presample(lags), 0);
      if (correction.hasBandwidth()) {
        parameter(SmoothingOptions.TABLES);
      }
      assumes = Assumed.by(title, nullHypothesis, subject, correction);
    }

    /** Takes each example without {@code test NAME}. */
    public Builder examples(String... lines) {
      examples = Stream.of(lines).map(line -> "test " + source.name() + " " + line).toList();
      return this;
    }

    public Builder limit(Limit value) {
      limit = Optional.of(value);
      return this;
    }

    public Builder nullProcess(NullEstimator value) {
      nullProcess = Optional.of(value);
      return this;
    }

    public Builder takesBreaks() {
      takesBreaks = true;
      return this;
    }

    /** For a test whose case does not say if the data may drift. */
    public Builder ownDrift() {
      driftsByCase = false;
      return this;
    }

    public Builder parameter(Coded<?> value) {
      return parameter(value.dimension());
    }

    public Builder parameter(Dimension value) {
      parameters.add(value);
      return this;
    }

    public Builder options(Option<?>... values) {
      options = List.of(values);
      return this;
    }

    public Builder dated(BiFunction<EquationSpec, Series, EquationSpec> value) {
      dated = value;
      return this;
    }

    public Builder finite(BiFunction<EquationDefinition, FiniteSamples, FiniteSamples> value) {
      finite = value;
      return this;
    }

    public Builder resampled(Predicate<TestStatistic> value) {
      resampled = value;
      return this;
    }

    public Builder describe(Function<EquationCase, String> value) {
      describe = value;
      return this;
    }

    public Builder complete(UnaryOperator<Settings> value) {
      complete = value;
      return this;
    }

    public Builder margins(BiFunction<EquationSpec, Integer, Extents.Margins> value) {
      margins = value;
      return this;
    }

    public Builder gap(Function<TableKey, Optional<String>> value) {
      gap = value;
      return this;
    }

    public Builder shippedAs(UnaryOperator<TableKey> value) {
      shippedAs = value;
      return this;
    }

    public Builder advice(BiConsumer<EquationSpec, Checks> value) {
      advice = value;
      return this;
    }

    public Builder fewObservations(IntUnaryOperator value) {
      fewObservations = value;
      return this;
    }

    public Builder verdict(Function<Map<String, EquationTest.Decision>, Optional<String>> value) {
      verdict = value;
      return this;
    }

    /** The definition of some statistics. */
    public EquationDefinition of(
        List<TestStatistic> statistics,
        NullDraws draws,
        BiFunction<Plan, EquationSpec, Statement> stater) {
      return new EquationDefinition(
          source,
          title,
          nullHypothesis,
          examples,
          subject,
          cases,
          statistics,
          correction,
          stater,
          draws,
          limit,
          nullProcess,
          takesBreaks,
          driftsByCase,
          parameters.stream()
              .sorted(Comparator.comparing(each -> each.parameter().optional()))
              .toList(),
          options,
          dated,
          finite,
          resampled,
          describe,
          complete,
          margins,
          gap,
          shippedAs,
          Set.copyOf(assumes),
          advice,
          fewObservations,
          verdict);
    }
  }
}
