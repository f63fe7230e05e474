package org.cointsim.internal.simulate.limit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.ejml.simple.SimpleMatrix;

/**
 * An independent Legendre expansion in each segment between known breaks. The segments' own three
 * polynomials are turned into a basis that starts with the constant and its shifts, and goes on
 * with the trend and any shifts of that. So every case projects out a leading part of it, as it
 * does without breaks.
 */
public final class Segmented implements Expansion {
  private static final long serialVersionUID = 1L;

  final Legendre each;
  final double[] lengths;

  /** For each function of the basis, its coefficients on the segments' polynomials. */
  final double[][] basis;

  private final SimpleMatrix integrals;

  Segmented(Legendre each, FixedTerms fixed) {
    this.each = each;
    lengths = lengths(fixed);
    int size = POLYNOMIALS * lengths.length;
    SimpleMatrix integration = Matrices.of(size, size, this::integralOfOwn);
    List<SimpleMatrix> terms = new ArrayList<>();
    for (int degree = 0; degree < POLYNOMIALS; degree++) {
      for (int j = 0; j < fixed.terms(degree + 1) - fixed.terms(degree); j++) {
        // A power of time from a break on is the integral of the power below it.
        int from = POLYNOMIALS * j;
        terms.add(
            degree > 0
                ? integration.mult(terms.get(fixed.terms(degree - 1) + j))
                : Matrices.of(
                    size,
                    1,
                    (i, unused) ->
                        i >= from && i % POLYNOMIALS == 0
                            ? Math.sqrt(lengths[i / POLYNOMIALS])
                            : 0));
      }
    }
    SimpleMatrix functions = Matrices.completed(Matrices.flattened(size, terms));
    basis = Matrices.toRows(functions.transpose());
    integrals = functions.transpose().mult(integration).mult(functions);
  }

  /** The share of the sample in each segment. */
  static double[] lengths(FixedTerms fixed) {
    List<Double> ends = fixed.fractions();
    return IntStream.rangeClosed(0, ends.size())
        .mapToDouble(j -> (j < ends.size() ? ends.get(j) : 1) - (j == 0 ? 0 : ends.get(j - 1)))
        .toArray();
  }

  @Override
  public int increments() {
    return each.increments();
  }

  @Override
  public int polynomials() {
    return basis.length;
  }

  @Override
  public double integral(int k, int i) {
    return integrals.get(k, i);
  }

  /**
   * The same among the segments' own polynomials. What a constant adds up to stays through the
   * later segments.
   */
  private double integralOfOwn(int k, int i) {
    int segment = k / POLYNOMIALS;
    int source = i / POLYNOMIALS;
    if (segment == source) {
      return lengths[segment] * each.integral(k % POLYNOMIALS, i % POLYNOMIALS);
    }
    return segment > source && k % POLYNOMIALS == 0 && i % POLYNOMIALS == 0
        ? Math.sqrt(lengths[segment] * lengths[source])
        : 0;
  }
}
