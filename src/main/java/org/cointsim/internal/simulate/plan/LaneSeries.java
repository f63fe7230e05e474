package org.cointsim.internal.simulate.plan;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Rows;

/** The series that a plan derives, with a sample in each lane. */
final class LaneSeries {
  private final LaneRun run;
  private final Plan plan;
  private final LaneMemory memory;
  private final Map<Integer, LaneMemory.Buffer> derived = new HashMap<>();

  LaneSeries(LaneRun run, Plan plan, LaneMemory memory) {
    this.run = run;
    this.plan = plan;
    this.memory = memory;
  }

  /** The series with an index. */
  LaneMemory.Buffer get(int index) {
    return Objects.requireNonNull(derived.get(index));
  }

  /** Adds the work of a step. */
  void derive(Step.Derivation step) {
    if (step instanceof Step.Sum sum) {
      prepare(sum);
    } else if (step instanceof Step.Remainder remainder) {
      prepare(remainder);
    } else if (step instanceof Step.Mapping mapping) {
      prepare(mapping);
    } else if (step instanceof Step.Given given) {
      LaneMemory.Buffer to =
          memory.derived(given.scanned() ? LaneMemory.When.EACH_POINT : LaneMemory.When.ONCE);
      derived.put(given.series(), to);
      memory.when(to.when).add(() -> memory.fill(to, given.values().apply(run.point)));
    }
  }

  private void prepare(Step.Mapping step) {
    LaneMemory.View left = run.column(step.left());
    LaneMemory.View right = run.column(step.right());
    LaneMemory.Buffer to = memory.derived(LaneMemory.When.of(Stream.of(left, right)));
    derived.put(step.series(), to);
    Extents.Margins lost = plan.extents().of(Regressor.level(step.series(), 0));
    int count = memory.rows - lost.both();
    int at = to.at + lost.before() * WIDTH;
    int x = left.at(lost.before());
    int y = right.at(lost.before());
    DoubleBinaryOperator function = step.function();
    memory
        .when(to.when)
        .add(
            () -> {
              double[] m = memory.m;
              if (function == null) {
                Rows.multiply(m, at, x, y, count);
                return;
              }
              for (int k = 0; k < count * WIDTH; k++) {
                m[at + k] = function.applyAsDouble(m[x + k], m[y + k]);
              }
            });
  }

  private void prepare(Step.Sum sum) {
    List<LaneMemory.View> columns = sum.columns().stream().map(run::column).toList();
    LaneMemory.Buffer to = memory.derived(LaneMemory.When.of(columns.stream()));
    derived.put(sum.series(), to);
    Extents.Margins lost = plan.extents().of(Regressor.level(sum.series(), 0));
    int end = memory.rows - lost.after();
    List<Runnable> steps = memory.when(to.when);
    steps.add(
        () ->
            memory.clear(to, sum.running() ? plan.extents().of(sum.columns()).before() : end, end));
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
    LaneFit fit = (LaneFit) run.get(step.fit());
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
            .map(i -> run.column(step.columns().get(i)).at(firsts[i]))
            .toArray();
    int coefficients = memory.scratch(regressors);
    LaneMemory.Buffer to = memory.derived(LaneMemory.When.EACH_POINT);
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
}
