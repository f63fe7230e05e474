package org.cointsim.estimate;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.method.cycles.CycleBootstrap;
import org.cointsim.internal.method.cycles.CycleModel;
import org.cointsim.internal.method.cycles.CycleOptions;
import org.cointsim.internal.method.cycles.CycleQuestion;
import org.cointsim.internal.method.cycles.CycleSpec;
import org.cointsim.internal.method.cycles.CycleTests;
import org.cointsim.internal.method.dynamics.NullSpace;
import org.cointsim.internal.method.vecm.Patterns;
import org.cointsim.internal.option.Settings;

/**
 * Common cycles in a {@link Vecm}, as in Vahid and Engle (1993) and Warne (2008). With s cycles, Θ
 * = [Γ_1 … Γ_{p−1} α] = ξ η' has rank s, and the n − s co-features ξ⊥'Δy_t cannot be forecast.
 * Instances are immutable.
 */
public final class CommonCycles {
  /**
   * How β is estimated. Given β, ξ and η come from a reduced-rank regression. Later releases may
   * add constants.
   */
  public enum Estimator {
    /** The maximum in closed form, which exists for as many cycles as relations. */
    MERGED,
    /** Johansen's β, which ignores the cycles. */
    TWO_STAGE,
    /** The maximum, by switching between β and the rest: Warne's equation 8 or 11. */
    ITERATED,
    /** The maximum, by Ahn's Newton-Raphson steps in all the parameters: Warne's equation 24. */
    ONE_STAGE;

    /** The name used on the command line, such as {@code two-stage}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private final Vecm model;
  private final Settings own;
  private final CycleSpec spec;

  private CommonCycles(Vecm model, Settings own) {
    this.model = model;
    this.own = own;
    spec = CycleOptions.spec(own.over(model.settings().entries()), CycleOptions.ESTIMATOR);
  }

  /**
   * Maximum likelihood in {@link Vecm#withDefaults}: merged where that exists, and else iterated.
   */
  public static CommonCycles withDefaults() {
    return new CommonCycles(Vecm.withDefaults(), Settings.NONE);
  }

  /** Sets the model. It may have a span for β, but none for α. */
  public CommonCycles with(Vecm model) {
    return new CommonCycles(model, own);
  }

  /** Sets the estimator. */
  public CommonCycles with(Estimator estimator) {
    return new CommonCycles(model, own.with(CycleOptions.ESTIMATOR, estimator));
  }

  /**
   * Sets when iterations stop. By default the {@link CycleFit#gradient} must reach 10⁻⁶ in 10,000.
   */
  public CommonCycles withConvergence(double tolerance, int maxIterations) {
    return new CommonCycles(
        model,
        own.with(CycleOptions.TOLERANCE, tolerance)
            .with(CycleOptions.MAX_ITERATIONS, maxIterations));
  }

  /**
   * Identifies β by linear restrictions, such as {@code "1,-1,a,-a"} and {@code "0,1,b,0"}. An
   * entry is a number, a free parameter's name, or a multiple of one like {@code -2*a}. A
   * restricted constant or trend stays free, unless the vectors have one more entry for it.
   */
  public CommonCycles withBetaPattern(String... vectors) {
    return new CommonCycles(model, own.with(Patterns.BETA, List.of(vectors)));
  }

  /**
   * Names the series that carry the identity in ξ⊥, one for each co-feature. By default they are
   * the first that carry it well.
   */
  public CommonCycles withNormalisationOn(String... series) {
    return new CommonCycles(model, own.with(NullSpace.NORMALISE_ON, List.of(series)));
  }

  /**
   * Estimates the model with from {@code rank} to n − 1 cycles.
   *
   * @throws org.cointsim.InvalidInputException if the rank, the cycles or a restriction does not
   *     fit, if the iterations do not converge, or as {@link Vecm#fit} does
   */
  public CycleFit fit(Series data, int rank, int cycles) {
    return CycleModel.of(spec, data, rank).fit(cycles);
  }

  /**
   * Tests each number of cycles, from {@code rank} to n − 1, against n and against {@code extra}
   * more.
   *
   * @throws org.cointsim.InvalidInputException if the model has one lag, or as {@link #fit} does
   */
  public Tests test(Series data, int rank, int extra) {
    return test(data, rank, extra, Method.ASYMPTOTIC);
  }

  /** The same by some method: asymptotic, or either bootstrap with 999 draws. */
  public Tests test(Series data, int rank, int extra, Method method) {
    Inference inference =
        CycleBootstrap.inference(
            Settings.NONE.with(InferenceOptions.METHOD, method), Context.ofLibrary());
    return CycleTests.compared(
        CycleBootstrap.tests(
            CycleModel.of(spec, data, rank), new CycleQuestion(null, extra), inference, List.of()),
        List.of(0.1, 0.05, 0.01));
  }

  /** One test of a number of cycles. For use, not for implementing. */
  public interface Outcome {
    /** Its name in the command line's output, such as {@code lr}. */
    String name();

    /** The statistic. */
    double value();

    /** The probability of a larger statistic under the null. */
    double pValue();

    /** The value above which the test rejects at a level, such as 0.05. */
    double criticalValue(double level);

    /** The same test with its degrees of freedom, if its p-value is from a χ² distribution. */
    Optional<ChiSquaredTest> chiSquared();
  }

  /**
   * The tests of the number of cycles.
   *
   * @param sample the specification and the sample
   * @param rank the number of cointegrating relations
   * @param eigenvalues the squared canonical correlations of Δy_t and its regressors, largest first
   * @param byCycles the tests of each number of cycles, named as in docs/methods/cycles.md; {@code
   *     lr} is first
   * @param notices what a reader of these results should know
   */
  public record Tests(
      VecmSample sample,
      int rank,
      List<Double> eigenvalues,
      SortedMap<Integer, List<Outcome>> byCycles,
      List<String> notices) {
    /**
     * The first number of cycles that {@code lr} does not reject at a level; n if there is none.
     */
    public int selectedCycles(double level) {
      if (!(level > 0 && level < 1)) {
        throw new InvalidInputException(
            "a level must be between 0 and 1, such as 0.05, not " + level);
      }
      return byCycles.entrySet().stream()
          .filter(
              tests ->
                  tests.getValue().stream()
                      .anyMatch(test -> test.name().equals("lr") && test.pValue() > level))
          .findFirst()
          .map(Map.Entry::getKey)
          .orElse(sample.series().size());
    }
  }
}
