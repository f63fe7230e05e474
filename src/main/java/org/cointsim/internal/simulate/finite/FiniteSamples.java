package org.cointsim.internal.simulate.finite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.cell.Road;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Solver;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;

/** How a test's finite-sample tables are simulated. */
public interface FiniteSamples {
  /**
   * Part of every finite-sample table's provenance. Other draws need a new option, and not a new
   * number here.
   */
  int SAMPLER_VERSION = 1;

  /** The most columns in a cell's regressions. */
  int MOST_COLUMNS = 600;

  /**
   * With fewer observations to spare, some of a long run's regressions would be singular to
   * rounding.
   */
  int SPARE = 3;

  /**
   * Throws {@link InvalidInputException} if a cell's sample is too short, or too large to simulate.
   */
  void require(TableKey key);

  /**
   * Does that for a cell with some columns.
   *
   * @param copies how often a sampler holds each column
   * @param usedUp the observations that its regression uses up
   */
  static void require(TableKey key, int columns, int copies, int usedUp) {
    requireSmall(key, columns, copies);
    if (key.sampleSize() < usedUp + SPARE) {
      throw new InvalidInputException(
          key
              + " needs a sample size of "
              + (usedUp + SPARE)
              + " or more; use a longer sample, or fewer series or lags");
    }
  }

  /** Does the second half of that. */
  static void requireSmall(TableKey key, int columns, int copies) {
    if (columns > MOST_COLUMNS
        || (long) copies * columns * key.sampleSize() > Solver.MOST_ELEMENTS) {
      throw new InvalidInputException(
          key
              + " is too large to simulate: its regressions can have about "
              + MOST_COLUMNS
              + " columns, and those times T can be "
              + Numbers.grouped(Solver.MOST_ELEMENTS / copies)
              + "; use the limit, or fewer series or lags");
    }
  }

  /** The replications of a cell that is simulated on demand. */
  default long replications(TableKey key) {
    // A search of each series' order takes several times as long as its largest regression.
    boolean searched = key.parameters().containsValue(Parameter.CHOSEN) && work(key) > 20_000;
    return work(key) > 200_000 ? 20_000 : searched ? 50_000 : 200_000;
  }

  /** A cell's series under the null. */
  List<Gaussian.Walk> walks(TableKey key);

  /**
   * The plan of some cells that have the same samples and differ only in their statistics, with a
   * reading for each.
   */
  Road.Leg state(List<TableKey> keys);

  /** What a replication of a cell costs, in products on the lane kernels. */
  double work(TableKey key);

  /**
   * A sampler of distinct cells, numbered by their places: on the lane kernels if it may and can,
   * and else by QR. Plain cells with the same rows share their draws and their sums of products.
   */
  default Sampler newSampler(List<TableKey> keys, boolean vector) {
    Map<List<Object>, List<TableKey>> alike =
        Lists.grouped(keys, key -> List.of(key.deterministic(), key.parameters(), walks(key)));
    Map<Object, List<Road.Leg>> legs = new HashMap<>();
    Map<Object, List<Gaussian.Walk>> series = new LinkedHashMap<>();
    for (List<TableKey> same : alike.values()) {
      Road.Leg leg = state(same);
      Plan plan = leg.part().plan();
      List<Gaussian.Walk> own = walks(same.get(0));
      Object road = FixedTerms.of(same.get(0)).isEmpty() ? (Object) plan.like().rows : same;
      List<Gaussian.Walk> drawn = series.computeIfAbsent(road, unused -> new ArrayList<>());
      own.stream().filter(walk -> !drawn.contains(walk)).forEach(drawn::add);
      legs.computeIfAbsent(road, unused -> new ArrayList<>())
          .add(
              new Road.Leg(
                  new Solver.Part(plan, own.stream().map(drawn::indexOf).toList()),
                  leg.readings(),
                  same.stream().map(keys::indexOf).toList()));
    }
    List<Sampler> samplers = new ArrayList<>();
    series.forEach(
        (road, drawn) -> {
          List<Road.Leg> all = Objects.requireNonNull(legs.get(road));
          // The widest plan's sums then serve the others.
          all.sort(Comparator.comparingInt(leg -> -leg.part().plan().widths().sum()));
          int rows = all.get(0).part().plan().like().rows;
          samplers.add(
              new Road(all, vector).from(new Gaussian(drawn, rows, road instanceof List, vector)));
        });
    return Sampler.all(samplers);
  }
}
