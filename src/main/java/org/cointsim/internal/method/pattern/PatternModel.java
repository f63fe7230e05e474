package org.cointsim.internal.method.pattern;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Pivots;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.ejml.simple.SimpleMatrix;

/**
 * Patterns of β and α that together identify them (Boswijk and Doornik 2004).
 *
 * @param beta the pattern of β
 * @param alpha that of α
 * @param climbed the pattern in which β moves while it is estimated: its {@link BetaSpace}, if that
 *     gives α β' no new values
 */
public record PatternModel(LinearPattern beta, LinearPattern alpha, LinearPattern climbed) {
  /** Keeps a step's decomposition to a fraction of a second. */
  private static final double MOST_WORK = 1e8;

  /** Throws {@link InvalidInputException} unless the Jacobian of α β' has full rank. */
  public static PatternModel of(LinearPattern beta, LinearPattern alpha) {
    int parameters = beta.directions().size() + alpha.directions().size();
    if ((double) beta.fixed().getNumRows() * alpha.fixed().getNumRows() * parameters * parameters
        > MOST_WORK) {
      throw new InvalidInputException(
          "this model, with "
              + Numbers.counted(parameters, "parameter")
              + " in alpha and beta, is too large for patterns; use spans, or fewer series");
    }
    int lacking = parameters - dimension(beta, alpha);
    if (lacking > 0) {
      throw new InvalidInputException(
          "the restrictions do not identify beta: "
              + Numbers.counted(lacking, "more restriction")
              + (lacking == 1 ? " is" : " are")
              + " needed; fix one entry of each vector at 1, and restrict it so that no combination of the others can be added to it");
    }
    Function<List<SimpleMatrix>, LinearPattern> linear =
        directions -> new LinearPattern(beta.fixed().createLike(), directions);
    Predicate<List<SimpleMatrix>> same =
        directions -> dimension(linear.apply(directions), alpha) == parameters;
    return new PatternModel(
        beta,
        alpha,
        Optional.of(beta)
            .filter(LinearPattern::identifies)
            .map(pattern -> BetaSpace.of(pattern, same).directions())
            .filter(same)
            .map(linear)
            .orElse(beta));
  }

  /** The free parameters of α and β. */
  public int parameters() {
    return beta.directions().size() + alpha.directions().size();
  }

  /** The degrees of freedom of the likelihood ratio against the model that has only the rank. */
  public int restrictions() {
    return beta.restrictions() + alpha.fixed().getNumElements() - alpha.directions().size();
  }

  /** The derivatives of β α' in some directions of β, and then in some of α. */
  public static List<SimpleMatrix> derivatives(
      SimpleMatrix beta,
      List<SimpleMatrix> ofBeta,
      SimpleMatrix alpha,
      List<SimpleMatrix> ofAlpha) {
    return Lists.joined(
        Lists.map(ofBeta, change -> change.mult(alpha.transpose())),
        Lists.map(ofAlpha, change -> beta.mult(change.transpose())));
  }

  /** The rank of the Jacobian, at a point with no special value. */
  private static int dimension(LinearPattern beta, LinearPattern alpha) {
    return Pivots.independentColumns(
            Matrices.flattened(
                beta.fixed().getNumRows() * alpha.fixed().getNumRows(),
                derivatives(
                    beta.ofFullRank("beta"),
                    beta.directions(),
                    alpha.ofFullRank("alpha"),
                    alpha.directions())))
        .length;
  }
}
