package org.cointsim.internal.method.vecm;

import java.util.ArrayList;
import java.util.List;
import org.cointsim.internal.regression.KnownBreaks;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;

/** Reasons to doubt the limiting distributions for some data. */
public final class Cautions {
  /**
   * The rank statistics exceed their limits by about the share (series × lags / T), and their
   * spread is about 1 / series of their size. At this product a 5% test rejects about 8% of the
   * time.
   */
  private static final double SMALL_SAMPLE = 0.25;

  private Cautions() {}

  /** Those of a sample; that it is small is one only for an asymptotic method. */
  public static List<String> of(VecmTerms terms, boolean asymptotic) {
    return of(terms, asymptotic, true);
  }

  /** The same, for a command that may not take known breaks. */
  public static List<String> of(VecmTerms terms, boolean asymptotic, boolean takesBreaks) {
    List<String> cautions = new ArrayList<>();
    Variables variables = terms.variables;
    if (asymptotic
        && (double) variables.modelled().size() * variables.names.size() * terms.lags()
            > SMALL_SAMPLE * terms.observations()) {
      cautions.add(
          "T = "
              + terms.observations()
              + " is small for "
              + variables.names.size()
              + " series and "
              + Numbers.counted(terms.lags(), "lag")
              + ": asymptotic tests then reject too often, and tend to find too high a rank; the rank test allows for that with "
              + Remedy.FINITE_OR_BOOTSTRAP);
    }
    cautions.addAll(KnownBreaks.notices(variables, terms.data, true, takesBreaks));
    cautions.addAll(terms.order.notices());
    return cautions;
  }
}
