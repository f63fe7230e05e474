package org.cointsim.internal.report.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cointsim.internal.text.Numbers;

/**
 * A chart's horizontal axis, with as many labels as there is room for.
 *
 * @param axis its range
 * @param ticks its labels
 * @param slanted whether they are turned, to fit
 */
record BottomAxis(Axis axis, List<Axis.Tick> ticks, boolean slanted) {
  /** The room to the right of the plot, which the last label may use. */
  static final int OVERHANG = 28;

  /** The narrowest room in which a category's name is broken into lines. */
  private static final double SLOT = 70;

  /** The widest that a date or a category is written. */
  private static final double LONGEST = 135;

  private static final double GAP = 14;

  /** The most values of a grid that are each labelled. */
  private static final int FEW = 12;

  private static final int LONGEST_LABEL = 10;

  /** A grid whose ends differ by this factor is drawn in logarithms. */
  private static final double WIDE = 30;

  /** Steps between dates that keep to one quarter or month. Longer ones are these times ten. */
  private static final int[] STEPS = {1, 2, 4, 12, 24, 36, 60};

  /** The axis of a chart whose plot is some pixels wide. */
  static BottomAxis of(Chart chart, double width) {
    List<Chart.Line> marked =
        chart.lines().stream().filter(line -> line.style() == Chart.Style.POINTS).toList();
    if (!chart.ticks().isEmpty()) {
      return named(chart.ticks(), !marked.isEmpty(), width);
    }
    DoubleSummaryStatistics all = places(chart.lines()).summaryStatistics();
    Axis axis = Axis.around(all, 0.03);
    double[] grid = places(marked).distinct().limit(FEW + 1).sorted().toArray();
    // A place such as 1/35 makes a poor label.
    boolean plain = Arrays.stream(grid).allMatch(x -> Numbers.exact(x).length() <= LONGEST_LABEL);
    if (grid.length > 0 && grid.length <= FEW && plain) {
      boolean wide = grid.length > 2 && all.getMin() > 0 && all.getMax() >= WIDE * all.getMin();
      BottomAxis own =
          new BottomAxis(
              wide ? new Axis(all.getMin() / 1.15, all.getMax() * 1.15, true) : axis,
              Arrays.stream(grid).mapToObj(x -> new Axis.Tick(x, Numbers.exact(x))).toList(),
              false);
      if (own.fits(width)) {
        return own;
      }
    }
    for (int count = 10; ; count--) {
      BottomAxis round = new BottomAxis(axis, axis.roundTicks(count), false);
      if (round.fits(width)) {
        return round;
      }
    }
  }

  private double widest() {
    return ticks.stream().mapToDouble(tick -> Lettering.LABEL.width(tick.label())).max().orElse(0);
  }

  /** The room that its labels take beneath the plot. */
  double depth() {
    long lines = ticks.stream().mapToLong(tick -> tick.label().lines().count()).max().orElse(1);
    return slanted ? 22 + widest() * Math.sqrt(0.5) : 4.0 + lines * Lettering.LABEL.leading();
  }

  private static DoubleStream places(List<Chart.Line> lines) {
    return lines.stream()
        .flatMapToDouble(line -> line.points().stream().mapToDouble(Chart.Point::x))
        .filter(Double::isFinite);
  }

  /** Every category is named if at all possible, but only some of the dates. */
  private static BottomAxis named(List<String> names, boolean categories, double width) {
    int count = names.size();
    double margin = Math.max(0.5, 0.01 * count);
    Axis axis = new Axis(-margin, count - 1 + margin, false);
    if (categories) {
      double slot = width / count - GAP / 2;
      if (slot >= SLOT) {
        return new BottomAxis(
            axis,
            IntStream.range(0, count)
                .mapToObj(
                    i ->
                        new Axis.Tick(
                            i, String.join("\n", Lettering.LABEL.wrap(names.get(i), slot, 4))))
                .toList(),
            false);
      }
      BottomAxis level = new BottomAxis(axis, every(1, names), false);
      int step = (int) Math.ceil(count * (GAP + 4) / width);
      return level.fits(width) ? level : new BottomAxis(axis, every(step, names), true);
    }
    for (long scale = 1; ; scale *= 10) {
      for (int step : STEPS) {
        if (count / (scale * step) <= FEW) {
          List<Axis.Tick> ticks =
              every(scale * step, names).stream()
                  .filter(
                      tick ->
                          Lettering.LABEL.width(tick.label()) / 2
                              <= OVERHANG + width * (1 - axis.share(tick.value())))
                  .toList();
          BottomAxis some = new BottomAxis(axis, ticks, false);
          if (some.fits(width)) {
            return some;
          }
        }
      }
    }
  }

  private static List<Axis.Tick> every(long step, List<String> names) {
    return LongStream.iterate(0, i -> i < names.size(), i -> i + step)
        .mapToObj(
            i ->
                new Axis.Tick(
                    (double) i,
                    String.join("", Lettering.LABEL.wrap(names.get((int) i), LONGEST, 1))))
        .toList();
  }

  private boolean fits(double width) {
    return IntStream.range(1, ticks.size())
        .allMatch(
            i ->
                width * (axis.share(ticks.get(i).value()) - axis.share(ticks.get(i - 1).value()))
                    >= GAP
                        + Lettering.LABEL.width(ticks.get(i).label() + ticks.get(i - 1).label())
                            / 2);
  }
}
