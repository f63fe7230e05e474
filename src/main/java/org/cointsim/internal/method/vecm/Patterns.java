package org.cointsim.internal.method.vecm;

import java.io.Serializable;
import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.method.pattern.LinearPattern;
import org.cointsim.internal.method.pattern.PatternModel;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.ejml.simple.SimpleMatrix;

/**
 * The user's patterns, as {@link LinearPattern} reads them.
 *
 * @param beta a vector for each relation, or none
 * @param alpha likewise
 */
public record Patterns(List<String> beta, List<String> alpha) implements Serializable {
  /** No pattern. */
  public static final Patterns NONE = new Patterns(List.of(), List.of());

  public static final Option<List<String>> BETA =
      option(
          "beta_pattern",
          "identify beta by numbers, named parameters and * for a free entry, such as \"1,0,a;0,1,-a\"");
  public static final Option<List<String>> ALPHA =
      option(
          "alpha_pattern",
          "restrict alpha likewise, with a vector for each relation, such as \"*,0,0;*,*,0\"");

  /** An option whose value is a pattern. */
  public static Option<List<String>> option(String key, String help) {
    return Option.of(key, "VECTORS", help, text -> List.of(text.split(";", -1)));
  }

  /** Those in some settings. */
  public static Patterns of(Settings settings) {
    return new Patterns(settings.list(BETA), settings.list(ALPHA));
  }

  /** A pattern of a model's β. */
  public static LinearPattern ofBeta(List<String> vectors, VecmTerms terms, int rank) {
    return LinearPattern.parse(
        "beta pattern", vectors, terms.levelNames(), terms.variables.size(), rank);
  }

  /**
   * These patterns and any span of α, checked against a model. Without a pattern, β has the
   * identity on top.
   */
  PatternModel model(VecmDesign design, int rank, Spans spans) {
    int rows = design.z1.getNumCols();
    int n = design.z0.getNumCols();
    if (!spans.beta().isEmpty() || !(alpha.isEmpty() || spans.alpha().isEmpty())) {
      throw new InvalidInputException(
          "a pattern can go only with a span of alpha, and then must be of beta; write the span as a pattern, or leave one of them out");
    }
    if (rank == 0 || rank == design.terms.variables.size()) {
      throw new InvalidInputException(
          "at rank "
              + rank
              + " there are no cointegrating relations to restrict; choose another rank, or leave the pattern out");
    }
    SimpleMatrix identity = SimpleMatrix.identity(rows);
    return PatternModel.of(
        beta.isEmpty()
            ? LinearPattern.spanned(
                Matrices.columns(identity, 0, rank), Matrices.columns(identity, rank, rows))
            : ofBeta(beta, design.terms, rank),
        alpha.isEmpty()
            ? LinearPattern.spanned(new SimpleMatrix(n, rank), spans.a(design, rank))
            : LinearPattern.parse("alpha pattern", alpha, design.terms.series(), n, rank));
  }
}
