package org.cointsim.internal.simulate.plan;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Variables;
import org.jspecify.annotations.Nullable;

/**
 * A plan on the lane kernels, with a sample in each lane. It shows one lane's results at a time.
 */
final class LaneRun implements Run {
  final Plan plan;
  final LaneMemory memory;

  /** Whether each lane has kept enough digits. One that has not is left to QR. */
  final boolean[] sound = new boolean[WIDTH];

  /** Whether each lane's regression is singular, as far as its sums of products can tell. */
  final boolean[] singular = new boolean[WIDTH];

  /** The point of a scan. */
  int point;

  /** The lane that is shown. */
  int lane;

  private final Solver.Part part;
  private final boolean fromFirst;
  private final Runnable[] work;
  private final Runnable[] batchWork;
  private final LaneSeries derived;

  /** For each step, its result in each lane. A view of the shown lane may stand in them all. */
  private final @Nullable Object[][] results;

  /** Prepares a plan's work. The memory must be allocated before it runs. */
  LaneRun(Solver.Part part, LaneMemory memory, boolean fromFirst) {
    this.part = part;
    this.memory = memory;
    this.fromFirst = fromFirst;
    plan = part.plan();
    results = new Object[plan.steps.size()][WIDTH];
    derived = new LaneSeries(this, plan, memory);
    memory.nextPlan();
    for (int i = 0; i < results.length; i++) {
      prepare(plan.steps.get(i), results[i]);
    }
    for (int i = 0;
        i < plan.like().dummies.length && part.input(plan.like().size() + i) >= 0;
        i++) {
      requireVarying(
          column(new Regressor(Regressor.Kind.DUMMY, i, 0)).at(0), plan.like().dummies[i]);
    }
    batchWork = memory.batchWork.toArray(Runnable[]::new);
    work = memory.work.toArray(Runnable[]::new);
  }

  /** Solves the samples that the memory stands at. */
  void solve() {
    for (Runnable step : batchWork) {
      step.run();
    }
    if (results.length > 0 && plan.steps.get(results.length - 1) instanceof Step.Scan scan) {
      scan(scan, results[results.length - 1]);
    } else {
      solvePoint();
    }
  }

  private void solvePoint() {
    for (int each = 0; each < WIDTH; each++) {
      sound[each] = memory.first + each < memory.batch.count();
      singular[each] = false;
    }
    for (Runnable step : work) {
      step.run();
    }
  }

  /** A singular point is passed over, but a doubtful one leaves its sample to QR. */
  private void scan(Step.Scan scan, @Nullable Object[] best) {
    double[] least = new double[WIDTH];
    boolean[] doubtful = new boolean[WIDTH];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    double[] none = {};
    for (point = 0; point < scan.points(); point++) {
      solvePoint();
      for (lane = 0; lane < WIDTH; lane++) {
        doubtful[lane] |= !sound[lane] && !singular[lane];
        double value = sound[lane] ? scan.objective().of(this) : Double.NaN;
        if (value < least[lane]) {
          least[lane] = value;
          best[lane] = new Best<>(point, scan.kept().apply(this), none);
        }
      }
    }
    for (int each = 0; each < WIDTH; each++) {
      sound[each] = !doubtful[each] && least[each] < Double.POSITIVE_INFINITY;
    }
  }

  @Override
  @SuppressWarnings("unchecked") // Plan gives each slot the type of its step's result.
  public <T> T get(Slot<T> slot) {
    Object result = results[slot.index()][lane];
    if (result == null) {
      Step step = plan.steps.get(slot.index());
      result =
          step instanceof Step.Windowed windowed
              ? new PlainWindows(this, get(windowed.fit()), plan, windowed)
              : ((Step.Own) step).function().apply(this);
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
            : derived.get(term.index());
    return new LaneMemory.View(
        term.kind() == Regressor.Kind.LEVEL ? series : memory.steps(series), term.lag());
  }

  private void prepare(Step step, @Nullable Object[] result) {
    if (step instanceof Step.Derivation derivation) {
      derived.derive(derivation);
    } else if (step instanceof Step.Windowed windowed) {
      prepare(windowed, result);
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

  /** Where each lane has its own columns, each finds its windows alone. */
  private void prepare(Step.Windowed step, @Nullable Object[] result) {
    if (((Step.Regression<?>) plan.steps.get(step.fit().index())).varies()) {
      memory.work.add(() -> Arrays.fill(result, null));
      return;
    }
    LaneWindows windows = new LaneWindows(this, (LaneFit) get(step.fit()), step);
    memory.work.add(windows::solve);
    Arrays.fill(result, windows);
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
