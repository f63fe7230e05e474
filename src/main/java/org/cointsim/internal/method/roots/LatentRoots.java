package org.cointsim.internal.method.roots;

import java.util.Arrays;
import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Columns;
import org.cointsim.internal.text.Remedy;

/**
 * The latent roots of Phillips and Ouliaris (1988): those of the long-run covariance matrix S_Tk,
 * (8) or (9), and of its unit-free form R, (17). One instance serves any number of samples of one
 * size on one thread, and allocates nothing for them.
 *
 * <p>S_Tk is W′W, where W holds the differences' scaled Fourier transforms, and their covariance S
 * is U′U/T. So the roots are squared singular values, and neither matrix is formed.
 */
public final class LatentRoots {
  private static final int MOST_SERIES = 100;

  /** Differences that the others explain to this share of their length differ only by rounding. */
  private static final double COLLINEAR = 1e-6;

  private static final double LARGEST = 1e100;

  private final SpectrumSpec spec;
  private final List<String> names;
  private final int observations;
  private final int ordinates;
  private final LowFrequencies frequencies;
  private final double[][] differences;
  private final double[][] transforms;
  private final double[][] shortRun;
  private final double[][] longRun;
  private final double[][] whitened;
  private final double[] lengths;
  private final double[] sigma;
  private final double[] unitFree;

  /** Prepares for T differences. Throws {@link InvalidInputException} if they are too few. */
  public LatentRoots(SpectrumSpec spec, List<String> names, int observations) {
    int n = names.size();
    if (n > MOST_SERIES) {
      throw new InvalidInputException(
          "the test takes up to "
              + MOST_SERIES
              + " series, not "
              + n
              + "; "
              + Remedy.CHOOSE_SERIES);
    }
    this.spec = spec;
    this.names = names;
    this.observations = observations;
    ordinates = spec.ordinates(observations, n);
    frequencies = new LowFrequencies(observations, ordinates);
    differences = new double[n][observations];
    transforms = new double[n][2 * ordinates + (spec.drift() ? 0 : 1)];
    shortRun = new double[n][n];
    longRun = new double[n][n];
    whitened = new double[n][n];
    lengths = new double[n];
    sigma = new double[n];
    unitFree = new double[n];
  }

  /** k. */
  public int ordinates() {
    return ordinates;
  }

  /** The rising roots of S_Tk, in an array that the next sample overwrites. */
  public double[] sigma() {
    return sigma;
  }

  /** The rising roots of R, in an array that the next sample overwrites. */
  public double[] unitFree() {
    return unitFree;
  }

  /** Finds the roots of some series. Throws {@link InvalidInputException} if S is singular. */
  public void find(double[][] series) {
    for (int i = 0; i < series.length; i++) {
      load(i, series[i]);
    }
    Columns.factor(differences, shortRun);
    Columns.factor(transforms, longRun);
    for (int i = 0; i < series.length; i++) {
      if (!(shortRun[i][i] > COLLINEAR * lengths[i])) {
        throw degenerate(i);
      }
      for (int j = 0; j < series.length; j++) {
        whitened[i][j] = Math.sqrt(observations) * longRun[i][j];
      }
    }
    Columns.divide(whitened, shortRun);
    Columns.squaredSingularValues(whitened, unitFree);
    Columns.squaredSingularValues(longRun, sigma);
  }

  /** Centres one series' differences, and transforms them. */
  private void load(int i, double[] y) {
    double[] u = differences[i];
    double sum = 0;
    for (int t = 0; t < observations; t++) {
      u[t] = spec.differenced() ? y[t] : y[t + 1] - y[t];
      sum += u[t];
    }
    lengths[i] = Math.sqrt(Columns.dot(u, u));
    if (!(lengths[i] < LARGEST && lengths[i] > 1 / LARGEST)) {
      throw new InvalidInputException(
          "column '"
              + names.get(i)
              + (Arrays.stream(u).allMatch(step -> step == 0)
                  ? "' is constant; " + Remedy.LEAVE_OUT
                  : "' moves by amounts outside the range 1e-100 to 1e100; rescale it"));
    }
    double mean = sum / observations;
    for (int t = 0; t < observations; t++) {
      u[t] -= mean;
    }
    // Each ordinate stands for the frequencies s and −s. Centring changes only the one at zero.
    double weight = 1 / Math.sqrt((double) transforms[i].length * observations);
    frequencies.transform(u, Math.sqrt(2) * weight, transforms[i]);
    if (!spec.drift()) {
      transforms[i][2 * ordinates] = weight * sum;
    }
  }

  private InvalidInputException degenerate(int i) {
    boolean alone = !(Math.sqrt(Columns.dot(shortRun[i], shortRun[i])) > COLLINEAR * lengths[i]);
    String fault =
        spec.differenced() ? "is constant" : "is a straight line, like an index or a trend";
    return new InvalidInputException(
        "column '"
            + names.get(i)
            + "' "
            + (alone
                ? fault
                : "is collinear with the columns before it, up to a constant or a trend")
            + "; "
            + Remedy.LEAVE_OUT);
  }
}
