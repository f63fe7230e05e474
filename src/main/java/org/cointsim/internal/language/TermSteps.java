package org.cointsim.internal.language;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.text.Expression;
import org.cointsim.internal.text.Numbers;

/** The arithmetic of terms. It folds what is known beforehand, and adds the rest to a plan. */
final class TermSteps {
  private static final int MOST_STEPS = 5000;
  private static final int MOST_OPERATIONS = 10_000;

  /** The most values of one fixed column that are kept for the points of a search. */
  private static final int MOST_KEPT = 2_000_000;

  final Plan plan;
  private final List<double[]> points;
  private final Map<Term, Regressor> columns = new HashMap<>();
  private int steps;

  TermSteps(Plan plan, List<double[]> points) {
    this.plan = plan;
    this.points = points;
  }

  /** A term as a column of the plan. */
  Regressor column(Term term) {
    if (term instanceof Term.Drawn drawn) {
      return drawn.column();
    }
    return columns.computeIfAbsent(term, unused -> given(fixed(term)));
  }

  private Regressor given(Term.Fixed fixed) {
    int rows = plan.like().rows;
    Map<List<Double>, double[]> kept = new HashMap<>();
    double[][] byPoint = new double[fixed.uses.isEmpty() ? 1 : points.size()][];
    IntFunction<double[]> values =
        given -> {
          int place = given % byPoint.length;
          if (byPoint[place] != null) {
            return byPoint[place];
          }
          double[] point = points.get(place);
          List<Double> key = fixed.uses.stream().map(i -> point[i]).toList();
          double[] found = kept.get(key);
          if (found == null) {
            found =
                IntStream.range(0, rows)
                    .mapToDouble(t -> Plan.finite(fixed.name, t, fixed.rule.at(point, t)))
                    .toArray();
          }
          if (kept.containsKey(key) || (long) kept.size() * rows < MOST_KEPT) {
            kept.put(key, found);
            byPoint[place] = found;
          }
          return found;
        };
    return made(plan.given(fixed.name, values, !fixed.uses.isEmpty())).column();
  }

  /** Two terms under an operator. */
  Term combined(Expression.Binary written, String name, Term left, Term right) {
    String operator = written.operator();
    if (left instanceof Term.Drawn || right instanceof Term.Drawn) {
      if (operator.equals("+") || operator.equals("-")) {
        return sum(name, List.of(left, right), List.of(1.0, operator.equals("+") ? 1.0 : -1.0));
      }
      if (operator.equals("*")) {
        return product(name, left, right);
      }
      if (operator.equals("^")
          && right instanceof Term.Constant power
          && List.of(2.0, 3.0, 4.0).contains(power.value())) {
        return Collections.nCopies((int) power.value(), left).stream()
            .reduce((a, b) -> product(name, a, b))
            .orElseThrow();
      }
    }
    return mapped(name, left, right, written.function());
  }

  private Term product(String name, Term left, Term right) {
    if (left instanceof Term.Constant weight) {
      return sum(name, List.of(right), List.of(weight.value()));
    }
    return right instanceof Term.Constant
        ? product(name, right, left)
        : made(plan.map(name, column(left), column(right), null));
  }

  /** Any function of two terms. */
  Term mapped(String name, Term left, Term right, DoubleBinaryOperator function) {
    if (left instanceof Term.Drawn || right instanceof Term.Drawn) {
      return made(plan.map(name, column(left), column(right), function));
    }
    if (left instanceof Term.Constant a && right instanceof Term.Constant b) {
      return new Term.Constant(Plan.finite(name, 0, function.applyAsDouble(a.value(), b.value())));
    }
    Term.Fixed a = fixed(left);
    Term.Fixed b = fixed(right);
    if (a.cost + b.cost > MOST_OPERATIONS) {
      throw tooLarge();
    }
    Set<Integer> uses = new TreeSet<>(a.uses);
    uses.addAll(b.uses);
    return new Term.Fixed(
        name,
        (point, t) -> function.applyAsDouble(a.rule.at(point, t), b.rule.at(point, t)),
        uses,
        a.cost + b.cost + 1);
  }

  /** A weighted sum. A term whose weight is zero is absent, and so takes no rows away. */
  Term sum(String name, List<Term> terms, List<Double> weights) {
    int[] used =
        IntStream.range(0, terms.size())
            .filter(i -> weights.get(i) != 0 && !terms.get(i).equals(new Term.Constant(0)))
            .toArray();
    if (used.length == 0) {
      return new Term.Constant(0);
    }
    return used.length == 1 && weights.get(used[0]) == 1
        ? terms.get(used[0])
        : made(
            plan.sum(
                name,
                Arrays.stream(used).mapToObj(i -> column(terms.get(i))).toList(),
                Arrays.stream(used).mapToObj(weights::get).toList()));
  }

  /** A term some periods back. */
  Term lagged(Term term, int lag) {
    if (term instanceof Term.Constant || lag == 0) {
      return term;
    }
    Regressor column = series(term, false);
    return made(new Regressor(column.kind(), column.index(), column.lag() + lag));
  }

  /** Its differences. */
  Term difference(Term term) {
    if (term instanceof Term.Constant) {
      return new Term.Constant(0);
    }
    Regressor level = series(term, true);
    return made(Regressor.difference(level.index(), level.lag()));
  }

  /** A term as a series that can be lagged, or even as the levels of one. */
  private Regressor series(Term term, boolean levels) {
    Regressor column = column(term);
    return column.kind() == Regressor.Kind.LEVEL || (column.isStochastic() && !levels)
        ? column
        : columns.computeIfAbsent(
            term, unused -> plan.sum(plan.name(column), List.of(column), List.of(1.0)));
  }

  /** A new column, unless it has no rows or the plan has grown too long. */
  Term.Drawn made(Regressor column) {
    if (++steps > MOST_STEPS * plan.like().size()) {
      throw tooLarge();
    }
    if (plan.extents().of(column).both() >= plan.like().rows) {
      throw new InvalidInputException(
          "'"
              + plan.name(column)
              + "' runs off the "
              + plan.like().rows
              + " rows of the data; use shorter lags and leads, or more rows");
    }
    return new Term.Drawn(column);
  }

  private static Term.Fixed fixed(Term term) {
    return term instanceof Term.Constant constant
        ? new Term.Fixed(
            Numbers.exact(constant.value()), (point, t) -> constant.value(), Set.of(), 1)
        : (Term.Fixed) term;
  }

  private static InvalidInputException tooLarge() {
    return new InvalidInputException(
        "the definition needs too many operations; use fewer or simpler columns");
  }
}
