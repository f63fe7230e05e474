package org.cointsim.internal.simulate.plan;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Rows;
import org.jspecify.annotations.Nullable;

/**
 * A plan on the lane kernels, with a sample in each lane. It shows one lane's results at a time.
 */
final class LaneRun implements Run {
  final Plan plan;
  final LaneMemory memory;

  /** Whether each lane has kept enough digits. One that has not is left to QR. */
  final boolean[] sound = new boolean[WIDTH];

  /** The lane that is shown. */
  int lane;

  private final Solver.Part part;
  private final boolean fromFirst;
  private final Runnable[] work;
  private final Map<Integer, LaneMemory.Buffer> derived = new HashMap<>();

  /** For each step, its result in each lane. A view of the shown lane may stand in them all. */
  private final @Nullable Object[][] results;

  /** Prepares a plan's work. The memory must be allocated before it runs. */
  LaneRun(Solver.Part part, LaneMemory memory, boolean fromFirst) {
    this.part = part;
    this.memory = memory;
    this.fromFirst = fromFirst;
    plan = part.plan();
    results = new Object[plan.steps.size()][WIDTH];
    List<Runnable> all = memory.nextPlan();
    for (int i = 0; i < results.length; i++) {
      prepare(plan.steps.get(i), results[i]);
    }
    for (int i = 0;
        i < plan.like().dummies.length && part.input(plan.like().size() + i) >= 0;
        i++) {
      requireVarying(
          column(new Regressor(Regressor.Kind.DUMMY, i, 0)).at(0), plan.like().dummies[i]);
    }
    work = all.toArray(Runnable[]::new);
  }

  /** Solves the samples that the memory stands at. */
  void solve() {
    for (int each = 0; each < WIDTH; each++) {
      sound[each] = memory.first + each < memory.batch.count();
    }
    for (Runnable step : work) {
      step.run();
    }
  }

  @Override
  @SuppressWarnings("unchecked") // Plan gives each slot the type of its step's result.
  public <T> T get(Slot<T> slot) {
    Object result = results[slot.index()][lane];
    if (result == null) {
      result = ((Step.Own) plan.steps.get(slot.index())).function().apply(this);
      results[slot.index()][lane] = result;
    }
    return (T) result;
  }

  @Override
  public double[] values(Regressor column, int first, int count) {
    int from = column(column).at(first) + lane;
    double[] values = new double[count];
    for (int t = 0; t < count; t++) {
      values[t] = memory.m[from + t * WIDTH];
    }
    return values;
  }

  @Override
  public Variables variables() {
    return part.variables(memory.batch, memory.first + lane);
  }

  /** Where a column is. */
  LaneMemory.View column(Regressor given) {
    Variables like = plan.like();
    Regressor term = like.resolved(given);
    if (!term.isStochastic()) {
      int input = term.kind() == Regressor.Kind.DUMMY ? part.input(like.size() + term.index()) : -1;
      return new LaneMemory.View(
          input < 0 ? memory.fixed(term, like.values(term)) : memory.input(input, false), 0);
    }
    LaneMemory.Buffer series =
        term.index() < like.size()
            ? memory.input(part.input(term.index()), fromFirst)
            : Objects.requireNonNull(derived.get(term.index()));
    return new LaneMemory.View(
        term.kind() == Regressor.Kind.LEVEL ? series : memory.steps(series), term.lag());
  }

  private void prepare(Step step, @Nullable Object[] result) {
    if (step instanceof Step.Sum sum) {
      prepare(sum);
    } else if (step instanceof Step.Remainder remainder) {
      prepare(remainder);
    } else if (step instanceof Step.Regression<?> regression) {
      LaneFit fit =
          new LaneFit(this, regression.varies() ? regression.all() : regression.design(this));
      memory.work.add(regression.varies() ? () -> fit.solve(regression) : fit::solve);
      Arrays.fill(result, fit);
    } else if (step instanceof Step.Choice<?> choice) {
      prepare(choice, result);
    } else if (step instanceof Step.Products products) {
      Regressor series = Regressor.level(products.series(), 0);
      Extents.Margins lost = plan.extents().of(series);
      Slot<Solved> fit = plan.residuals.get(products.series());
      int length = memory.rows - lost.both();
      Arrays.fill(
          result,
          new LaneLags(
              this,
              column(series).at(lost.before()),
              length,
              fit == null ? () -> length : get(fit)::observations));
    } else if (step instanceof Step.Eigenvalues eigenvalues) {
      LaneRoots roots = new LaneRoots(this, (LaneFit) get(eigenvalues.fit()));
      memory.work.add(roots::solve);
      Arrays.fill(result, roots);
    } else if (step instanceof Step.Constant constant) {
      Arrays.fill(result, constant.value());
    } else if (step instanceof Step.Own) {
      memory.work.add(() -> Arrays.fill(result, null));
    }
  }

  private void prepare(Step.Choice<?> choice, @Nullable Object[] result) {
    LaneFit common = new LaneFit(this, new Design(choice.compared(), List.of(), List.of()));
    Function<Matrices.Entries, ?> quick = choice.quick().get();
    memory.work.add(
        () -> {
          common.solve();
          for (lane = 0; lane < WIDTH; lane++) {
            result[lane] = sound[lane] ? quick.apply(common) : choice;
          }
        });
  }

  private void prepare(Step.Sum sum) {
    List<LaneMemory.View> columns = sum.columns().stream().map(this::column).toList();
    LaneMemory.Buffer to =
        memory.derived(columns.stream().allMatch(each -> each.series().constant));
    derived.put(sum.series(), to);
    Extents.Margins lost = plan.extents().of(Regressor.level(sum.series(), 0));
    int end = memory.rows - lost.after();
    List<Runnable> steps = memory.when(to.constant);
    steps.add(() -> memory.clear(to, sum.running() ? lost.before() : end, end));
    for (int i = 0; i < columns.size(); i++) {
      int from = Math.max(lost.before(), plan.extents().of(sum.columns().get(i)).before());
      int source = columns.get(i).at(from);
      double weight = sum.weights().get(i);
      steps.add(
          sum.running()
              ? () -> Rows.cumulate(memory.m, to.at + from * WIDTH, source, end - from)
              : () -> Lanes.add(memory.m, to.at + from * WIDTH, weight, source, end - from));
    }
  }

  private void prepare(Step.Remainder step) {
    LaneFit fit = (LaneFit) get(step.fit());
    int regressors = fit.design().regressors();
    int last = step.columns().size() - 1;
    Extents.Margins lost = plan.extents().of(Regressor.level(step.series(), 0));
    int end = memory.rows - lost.after();
    int[] firsts =
        step.columns().stream()
            .mapToInt(each -> Math.max(lost.before(), plan.extents().of(each).before()))
            .toArray();
    int[] sources =
        IntStream.rangeClosed(0, last)
            .map(i -> column(step.columns().get(i)).at(firsts[i]))
            .toArray();
    int coefficients = memory.scratch(regressors);
    LaneMemory.Buffer to = memory.derived(false);
    derived.put(step.series(), to);
    memory.work.add(
        () -> {
          double[] m = memory.m;
          Rows.coefficients(m, coefficients, fit.factor, regressors);
          memory.clear(to, lost.before(), end);
          System.arraycopy(
              m, sources[last], m, to.at + lost.before() * WIDTH, (end - lost.before()) * WIDTH);
          for (int i = 0; i < last; i++) {
            int at = to.at + firsts[i] * WIDTH;
            Rows.subtract(m, at, at, coefficients + i * WIDTH, sources[i], end - firsts[i]);
          }
          for (int each = 0; step.ownRows() && each < WIDTH; each++) {
            for (int t = lost.before(); t < fit.first(each); t++) {
              m[to.at + t * WIDTH + each] = 0;
            }
          }
        });
  }

  /** Leaves a sample to QR's checks if a dummy that should vary does not. */
  private void requireVarying(int dummy, double[] usual) {
    int other =
        IntStream.range(0, usual.length).filter(t -> usual[t] != usual[0]).findFirst().orElse(0)
            * WIDTH;
    memory.work.add(
        () -> {
          for (int each = 0; other > 0 && each < WIDTH; each++) {
            sound[each] &= memory.m[dummy + each] != memory.m[dummy + other + each];
          }
        });
  }
}
