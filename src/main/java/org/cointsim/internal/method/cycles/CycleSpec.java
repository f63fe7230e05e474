package org.cointsim.internal.method.cycles;

import java.io.Serializable;
import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.method.pattern.LinearPattern;
import org.cointsim.internal.method.vecm.Spans;
import org.cointsim.internal.method.vecm.VecmSpec;

/**
 * What is asked of the common cycles, before it meets any data. An empty list asks nothing.
 *
 * @param model the regressors
 * @param spans the restriction on β
 * @param pattern the vectors of an identified β, as {@link LinearPattern} reads them
 * @param search how to estimate
 * @param normalisedOn the series that carry the identity in ξ⊥
 */
public record CycleSpec(
    VecmSpec model, Spans spans, List<String> pattern, Maximiser search, List<String> normalisedOn)
    implements Serializable {
  public CycleSpec {
    if (!spans.alpha().isEmpty()) {
      throw new InvalidInputException(
          "common cycles restrict alpha themselves; leave its span out");
    }
    if (!pattern.isEmpty() && !spans.beta().isEmpty()) {
      throw new InvalidInputException(
          "beta cannot have both a span and a pattern; leave one of them out");
    }
  }

  /** The same, with another search. */
  public CycleSpec with(Maximiser other) {
    return new CycleSpec(model, spans, pattern, other, normalisedOn);
  }

  /** The same, with the identity of ξ⊥ on some series. */
  public CycleSpec normalisingOn(List<String> series) {
    return new CycleSpec(model, spans, pattern, search, series);
  }
}
