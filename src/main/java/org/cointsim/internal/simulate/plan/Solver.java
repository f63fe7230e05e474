package org.cointsim.internal.simulate.plan;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.lanes.Kernel;

/**
 * Runs some plans on batches of samples: on the lane kernels where they can run and keep enough
 * digits, and else by QR. It serves one thread.
 */
public final class Solver {
  /** The most columns times rows, which holds a thread's scratch memory near 130 MB. */
  public static final int MOST_ELEMENTS = 2_000_000;

  private static final ThreadLocal<Boolean> QR_ONLY = ThreadLocal.withInitial(() -> false);
  private static final LongAdder ON_LANES = new LongAdder();
  private static final LongAdder BY_QR = new LongAdder();

  /**
   * A plan, and what it takes from a sample.
   *
   * @param inputs the sample's series that stand for its series and then its dummies. If the
   *     dummies are left out, they stay as the plan has them
   */
  public record Part(Plan plan, List<Integer> inputs) {
    /** A plan that takes a sample's series and dummies as they come. */
    public Part(Plan plan) {
      this(plan, IntStream.range(0, plan.like().sample().length).boxed().toList());
    }

    /** One that takes them by name, from samples whose series have some names. */
    public static Part named(Plan plan, List<String> names) {
      return new Part(plan, plan.like().sampleNames().stream().map(names::indexOf).toList());
    }

    int input(int index) {
      return index < inputs.size() ? inputs.get(index) : -1;
    }

    /** A copy of one sample in the plan's roles. */
    Variables variables(Samples batch, int place) {
      double[][] sample = plan.like().sample();
      for (int i = 0; i < inputs.size(); i++) {
        sample[i] = batch.series(place, inputs.get(i));
      }
      return plan.like().withSample(sample);
    }
  }

  private final List<Part> parts;
  private final LaneRun[] lanes;
  private Samples batch = Samples.of(new double[0][][], 0);

  /** The place of the first sample on the lanes, or −1. */
  private int first = -1;

  /** The part that last ran on them, and the furthest that has. */
  private int current;

  private int furthest;

  /**
   * Prepares for plans with the same rows and fixed terms.
   *
   * @param vector whether it may use the lane kernels, which take a moment to compile
   */
  public Solver(List<Part> parts, boolean vector) {
    this.parts = parts;
    int rows = parts.get(0).plan.like().rows;
    int widest = parts.stream().flatMapToInt(part -> part.plan.widths()).max().orElse(1);
    boolean fits =
        (long) widest * rows <= 2L * MOST_ELEMENTS
            && widest <= Math.min(rows, Variables.MOST_COLUMNS);
    lanes =
        new LaneRun
            [vector && fits && !QR_ONLY.get() && Kernel.current().vector() ? parts.size() : 0];
    if (lanes.length > 0) {
      LaneMemory memory = new LaneMemory(rows);
      Arrays.setAll(
          lanes,
          i -> new LaneRun(parts.get(i), memory, parts.size() == 1 && parts.get(0).plan.anyOrigin));
      memory.allocate();
    }
  }

  /** How many batches this process has solved on the lanes, and how many samples by QR. */
  public static List<Long> counts() {
    return List.of(ON_LANES.sum(), BY_QR.sum());
  }

  /** Makes something whose solvers use only QR, as the oracle of the lanes. */
  public static <T> T byQr(Supplier<T> maker) {
    QR_ONLY.set(true);
    try {
      return maker.get();
    } finally {
      QR_ONLY.remove();
    }
  }

  /** Takes the next batch. */
  public void start(Samples samples) {
    batch = samples;
    first = -1;
  }

  /**
   * What a plan finds in one sample. Going through the samples in order is fastest. Throws {@link
   * InvalidInputException} if the plan does not fit that sample.
   */
  public Run run(int part, int place) {
    if (isOnLanes(part, place)) {
      return lanes[part];
    }
    BY_QR.increment();
    return new PlainRun(parts.get(part).plan, parts.get(part).variables(batch, place));
  }

  /** Whether the lanes solve a sample, so that it needs no QR. */
  public boolean isOnLanes(int part, int place) {
    if (lanes.length > 0) {
      int lane = place % WIDTH;
      if (place - lane != first) {
        first = place - lane;
        lanes[0].memory.batch = batch;
        lanes[0].memory.first = first;
        current = -1;
        furthest = -1;
        ON_LANES.increment();
      }
      // A plan may rest on the sums of those before it.
      while (current != part) {
        current = Math.min(part, furthest + 1);
        furthest = Math.max(furthest, current);
        lanes[current].solve();
      }
      lanes[part].lane = lane;
      return lanes[part].sound[lane];
    }
    return false;
  }
}
