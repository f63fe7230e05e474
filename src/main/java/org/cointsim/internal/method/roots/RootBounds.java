package org.cointsim.internal.method.roots;

import java.util.ArrayList;
import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.inference.RootBoundsTest;
import org.cointsim.internal.text.Numbers;

/** The bounds tests on one data set. */
public final class RootBounds implements RootBoundsTest.Result {
  /** The normal point of a one-sided 95% bound. */
  public static final double DEFAULT_Z = 1.645;

  private static final double LARGEST_Z = 10;

  /** Roots under this, which are 1 for a random walk's steps, are only rounding. */
  private static final double ROUNDING = 1e-24;

  /** The ordinates are few if independent random walks have a smallest root below this. */
  private static final double SMALL_ROOT = 0.25;

  private final SpectrumSpec spec;
  private final double normalPoint;
  private final Series data;
  private final LatentRoots roots;

  private RootBounds(SpectrumSpec spec, double normalPoint, Series data) {
    this.spec = spec;
    this.normalPoint = normalPoint;
    this.data = data;
    roots = new LatentRoots(spec, data.names(), data.length() - spec.extraRows());
  }

  /** Tests some data. Throws {@link InvalidInputException} as {@link RootBoundsTest#test} does. */
  public static RootBounds of(SpectrumSpec spec, double z, Series data) {
    RootBounds bounds = new RootBounds(spec, z, data);
    bounds.roots.find(data.names().stream().map(data::column).toArray(double[][]::new));
    int n = data.names().size();
    if (n > 1 && bounds.roots.unitFree()[n - 1] < ROUNDING) {
      throw new InvalidInputException(
          "the series do not move at all at the frequencies used, so their roots have no ratio; check that they are the right columns");
    }
    return bounds;
  }

  /** Returns z, or throws {@link InvalidInputException} if it cannot be meant as a normal point. */
  public static double requireValid(double z) {
    if (!(z >= 0 && z <= LARGEST_Z)) {
      throw new InvalidInputException(
          "z must be a point of the standard normal from 0 to 10, such as 1.645 for one-sided 95% bounds, not "
              + Numbers.exact(z));
    }
    return z;
  }

  /** How Σ was estimated. */
  public SpectrumSpec spec() {
    return spec;
  }

  /** The normal point. */
  public double z() {
    return normalPoint;
  }

  /** The data. */
  public Series data() {
    return data;
  }

  /** The statistics of each m. Throws {@link InvalidInputException} if one is out of range. */
  public List<RootStatistic> statistics(List<Integer> counts) {
    return RootStatistic.all(counts, series(), spread());
  }

  /** One statistic's value. */
  public double value(RootStatistic statistic) {
    return statistic.of(roots, spread());
  }

  /** One rule's decision. */
  public RootBoundsTest.Decision decision(RootRule rule, int m) {
    return rule.decide(roots, m, spread());
  }

  @Override
  public RootBoundsTest.Decision decision(int m) {
    RootStatistic.requireCount(m, series());
    return decision(RootRule.of(m, series()).get(0), m);
  }

  @Override
  public int observations() {
    return data.length() - spec.extraRows();
  }

  @Override
  public int ordinates() {
    return roots.ordinates();
  }

  @Override
  public RootBoundsTest.Roots unitFree() {
    return new Matrix(roots.unitFree());
  }

  @Override
  public RootBoundsTest.Roots sigma() {
    return new Matrix(roots.sigma());
  }

  @Override
  public List<String> notices() {
    List<String> notices = new ArrayList<>();
    if (spread() >= 1) {
      notices.add(
          "z is at least the square root of k, so the smallest root's lower bound is not positive and bound (12) has no inverted form; use more ordinates");
    }
    // The lower edge of the Marchenko-Pastur law, for a Wishart matrix with 2k degrees of freedom.
    double edge = 1 - Math.sqrt(series() / (2.0 * ordinates()));
    if (edge * edge < SMALL_ROOT) {
      notices.add(
          "k = "
              + ordinates()
              + " is few for "
              + series()
              + " series: the smallest root is biased towards zero, so the rules may find cointegration that is not there");
    }
    return List.copyOf(notices);
  }

  private int series() {
    return data.names().size();
  }

  private double spread() {
    return normalPoint / Math.sqrt(ordinates());
  }

  private final class Matrix implements RootBoundsTest.Roots {
    private final double[] values;

    Matrix(double[] values) {
      this.values = values;
    }

    @Override
    public double[] values() {
      return values.clone();
    }

    @Override
    public RootBoundsTest.Bounds sum(int m) {
      RootStatistic.requireCount(m, series());
      return bounds(RootFormula.ROOT_UPPER, m);
    }

    @Override
    public RootBoundsTest.Bounds ratio(int m) {
      if (m == series()) {
        throw new InvalidInputException("all the roots have no ratio to themselves; use their sum");
      }
      RootStatistic.requireCount(m, series() - 1);
      return bounds(RootFormula.RATIO_UPPER, m);
    }

    private RootBoundsTest.Bounds bounds(RootFormula upper, int m) {
      return new RootBoundsTest.Bounds(
          upper.of(values, m, 0), upper.of(values, m, -spread()), upper.of(values, m, spread()));
    }
  }
}
