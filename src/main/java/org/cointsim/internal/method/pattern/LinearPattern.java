package org.cointsim.internal.method.pattern;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Regression;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.ejml.simple.SimpleMatrix;

/**
 * A matrix m + Σ φ_j M_j, such as the β of Warne's (2008) equation 6.
 *
 * @param fixed m, with a column for each relation
 * @param directions each M_j, likewise
 */
public record LinearPattern(SimpleMatrix fixed, List<SimpleMatrix> directions) {
  private static final String NUMBER = "(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?";
  private static final Pattern CONSTANT = Pattern.compile("[-+]?" + NUMBER);
  private static final Pattern MULTIPLE =
      Pattern.compile("([-+]?)(?:(" + NUMBER + ")\\*)?(\\p{L}[\\p{L}0-9_]*)");
  private static final double DEPENDENT = 1e-10;

  /**
   * Reads a vector for each relation.
   *
   * @param what the pattern's name in messages
   * @param series how many of the rows are series. A vector may leave out the others, which are
   *     then free
   */
  public static LinearPattern parse(
      String what, List<String> vectors, List<String> rows, int series, int rank) {
    if (vectors.size() != rank) {
      throw new InvalidInputException(
          "the "
              + what
              + " has "
              + Numbers.counted(vectors.size(), "vector")
              + ", but the rank is "
              + rank
              + "; give one vector for each relation");
    }
    SimpleMatrix fixed = new SimpleMatrix(rows.size(), rank);
    Map<String, SimpleMatrix> directions = new LinkedHashMap<>();
    for (int j = 0; j < rank; j++) {
      String[] entries = vectors.get(j).split(",", -1);
      if (entries.length != rows.size() && entries.length != series) {
        throw new InvalidInputException(
            "a vector of the "
                + what
                + " has "
                + entries.length
                + " entries, but needs "
                + rows.size()
                + ": one for each of "
                + String.join(", ", rows));
      }
      for (int i = 0; i < rows.size(); i++) {
        String entry = i < entries.length ? entries[i].strip() : "*";
        Matcher multiple = MULTIPLE.matcher(entry);
        if (entry.equals("*")) {
          // A name that no user can write.
          directions.computeIfAbsent(i + "," + j, name -> fixed.createLike()).set(i, j, 1);
        } else if (CONSTANT.matcher(entry).matches()) {
          fixed.set(i, j, Double.parseDouble(entry));
        } else if (multiple.matches()) {
          directions
              .computeIfAbsent(multiple.group(3), name -> fixed.createLike())
              .set(
                  i,
                  j,
                  Double.parseDouble(
                      multiple.group(1) + Objects.requireNonNullElse(multiple.group(2), "1")));
        } else {
          throw new InvalidInputException(
              "'"
                  + entry
                  + "' in the "
                  + what
                  + " is not a number, a name like a, or a multiple like -2*a; * is a free entry");
        }
      }
    }
    return new LinearPattern(fixed, List.copyOf(directions.values()));
  }

  /** The pattern that adds any vectors of a span to the columns of a matrix. */
  public static LinearPattern spanned(SimpleMatrix fixed, SimpleMatrix span) {
    int rank = fixed.getNumCols();
    return new LinearPattern(
        fixed,
        IntStream.range(0, rank * span.getNumCols())
            .mapToObj(
                k ->
                    Matrices.of(
                        span.getNumRows(),
                        rank,
                        (i, j) -> j == k % rank ? span.get(i, k / rank) : 0))
            .toList());
  }

  /** An orthonormal basis of the directions. */
  List<SimpleMatrix> orthonormalDirections() {
    int rank = fixed.getNumCols();
    SimpleMatrix basis = Matrices.orthonormal(flattened());
    return IntStream.range(0, directions.size())
        .mapToObj(k -> Matrices.of(fixed.getNumRows(), rank, (i, j) -> basis.get(i * rank + j, k)))
        .toList();
  }

  /** The same pattern for Tβ. */
  public LinearPattern transformed(SimpleMatrix t) {
    return new LinearPattern(t.mult(fixed), directions.stream().map(t::mult).toList());
  }

  /** A matrix plus some others, each times its weight. */
  public static SimpleMatrix combine(
      List<SimpleMatrix> matrices, SimpleMatrix weights, SimpleMatrix start) {
    SimpleMatrix sum = start;
    for (int j = 0; j < matrices.size(); j++) {
      sum = sum.plus(weights.get(j), matrices.get(j));
    }
    return sum;
  }

  /** A matrix plus some others, with weights that have no special value. */
  public static SimpleMatrix generic(List<SimpleMatrix> matrices, SimpleMatrix start) {
    return combine(
        matrices,
        Matrices.of(
            matrices.size(),
            1,
            (j, unused) ->
                StrictMath.sin(1.0 + j * j) / Math.max(Double.MIN_NORMAL, matrices.get(j).normF())),
        start);
  }

  /** The pattern at some φ. */
  public SimpleMatrix at(SimpleMatrix phi) {
    return combine(directions, phi, fixed);
  }

  /** The φ at which the pattern has the least outside the span of some vectors. */
  public SimpleMatrix nearest(SimpleMatrix vectors) {
    LinearPattern outside = transformed(Matrices.complement(vectors).transpose());
    return weights(outside.directions, outside.fixed.negative());
  }

  /** The one basis of a span that has this pattern, if any. Both leave out a restricted term. */
  public Optional<SimpleMatrix> within(SimpleMatrix span) {
    int rows = span.getNumRows();
    LinearPattern top =
        new LinearPattern(
            Matrices.rows(fixed, 0, rows),
            directions.stream()
                .map(direction -> Matrices.rows(direction, 0, rows))
                .filter(direction -> direction.normF() > 0)
                .toList());
    SimpleMatrix nearest = top.at(top.nearest(span));
    return Optional.of(nearest)
        .filter(
            beta ->
                Matrices.complement(span).transpose().mult(beta).normF() < DEPENDENT * beta.normF())
        .filter(beta -> !Triangular.isDeficient(beta, DEPENDENT));
  }

  /** The weights of some independent matrices whose sum is nearest to a target. */
  public static SimpleMatrix weights(List<SimpleMatrix> matrices, SimpleMatrix target) {
    int entries = target.getNumElements();
    return Regression.of(
            Matrices.flattened(entries, List.of(target)), Matrices.flattened(entries, matrices))
        .coefficients();
  }

  /**
   * The standard errors of L β R'.
   *
   * @param levels the lagged levels, less their projection on the other regressors
   * @param alpha Ω^{−1/2} α
   */
  public SimpleMatrix errors(
      SimpleMatrix levels, SimpleMatrix alpha, SimpleMatrix left, SimpleMatrix right) {
    double[] entries =
        Matrices.rowLengths(
            derivatives(left, right).mult(Triangular.inverseRoot(derivatives(levels, alpha))));
    return Matrices.of(
        left.getNumRows(), right.getNumRows(), (i, j) -> entries[i * right.getNumRows() + j]);
  }

  /** The derivative of L β R' in each φ_j, as a column. */
  private SimpleMatrix derivatives(SimpleMatrix left, SimpleMatrix right) {
    return Matrices.flattened(
        left.getNumRows() * right.getNumRows(),
        directions.stream()
            .map(direction -> left.mult(direction).mult(right.transpose()))
            .toList());
  }

  /** The restrictions beyond those that identify β. */
  public int restrictions() {
    return fixed.getNumCols() * (fixed.getNumRows() - fixed.getNumCols()) - directions.size();
  }

  /** Each M_j as a column. */
  private SimpleMatrix flattened() {
    return Matrices.flattened(fixed.getNumElements(), directions);
  }

  /**
   * The pattern at a point with no special value, where the matrix that it is of must have full
   * rank.
   */
  SimpleMatrix ofFullRank(String matrix) {
    SimpleMatrix generic = generic(directions, fixed);
    if (Triangular.isDeficient(generic, DEPENDENT)) {
      throw new InvalidInputException(
          "the vectors of the "
              + matrix
              + " pattern are zero or linearly dependent; give each relation its own");
    }
    return generic;
  }

  /** This pattern of β. Throws {@link InvalidInputException} unless it {@link #identifies}. */
  public LinearPattern identified() {
    if (!identifies()) {
      throw new InvalidInputException(
          "the beta pattern does not identify beta: fix one entry of each vector at 1, and restrict it so that no combination of the others can be added to it");
    }
    return this;
  }

  /** Whether every change of φ changes the span of β, at a point with no special value. */
  public boolean identifies() {
    SimpleMatrix generic = ofFullRank("beta");
    // Adding its own vectors to β leaves its span as it is.
    List<SimpleMatrix> changes = Lists.joined(spanned(generic, generic).directions, directions);
    return !Triangular.isDeficient(
        Matrices.flattened(generic.getNumElements(), changes), DEPENDENT);
  }
}
