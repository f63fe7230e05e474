package org.cointsim.internal.method.vecm;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The columns of a VECM's regression that do not come from its modelled series, with T values each.
 *
 * @param shortRun those of Z2
 * @param longRun those of Z1
 */
public record FixedTerms(List<double[]> shortRun, List<double[]> longRun) {
  /** Those of a design. */
  public static FixedTerms of(VecmDesign design) {
    VecmTerms terms = design.terms;
    int modelled = terms.series().size();
    int firstLagged = terms.firstColumnOfLag(1);
    Function<VecmTerms.Term, double[]> values =
        term ->
            IntStream.range(0, terms.observations())
                .mapToDouble(t -> term.value().applyAsDouble(terms.lags() + t))
                .toArray();
    return new FixedTerms(
        IntStream.range(0, terms.z2.size())
            .filter(
                j ->
                    j < firstLagged || (j - firstLagged) % terms.variables.names.size() >= modelled)
            .mapToObj(terms.z2::get)
            .map(values)
            .toList(),
        terms.z1.stream().skip(modelled).map(values).toList());
  }
}
