package org.cointsim.internal.language;

import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.text.Expression;

/** What an expression of columns stands for. */
sealed interface Term {
  /** A number. */
  record Constant(double value) implements Term {}

  /** A column that a sample's series decide. */
  record Drawn(Regressor column) implements Term {}

  /**
   * A column that is the same in every sample. Each is made once, so it is equal only to itself.
   */
  final class Fixed implements Term {
    /** Its value at a point of the search, in a row from 0. */
    @FunctionalInterface
    interface Rule {
      double at(double[] point, int row);
    }

    final String name;
    final Rule rule;

    /** The places in a point that it depends on. */
    final Set<Integer> uses;

    /** How many operations a row takes. */
    final long cost;

    Fixed(String name, Rule rule, Set<Integer> uses, long cost) {
      this.name = name;
      this.rule = rule;
      this.uses = uses;
      this.cost = cost;
    }
  }

  /**
   * The terms of one expression.
   *
   * @param members the terms
   * @param ofSeries whether there is one for each series of a group
   */
  record Group(List<Term> members, boolean ofSeries) {
    static Group of(Term term) {
      return new Group(List.of(term), false);
    }

    Group map(UnaryOperator<Term> function) {
      return new Group(members.stream().map(function).toList(), ofSeries);
    }

    /** Pairs them with another's. A single term goes with each of the other's. */
    Group with(Group other, BinaryOperator<Term> function) {
      int left = members.size();
      int right = other.members.size();
      if (left != right && left != 1 && right != 1) {
        throw new InvalidInputException(
            "groups of "
                + left
                + " and "
                + right
                + " columns cannot be combined; use groups of one size");
      }
      return new Group(
          IntStream.range(0, left == 1 ? right : left)
              .mapToObj(i -> function.apply(members.get(i % left), other.members.get(i % right)))
              .toList(),
          ofSeries || other.ofSeries);
    }

    /** The whole number that it must be. */
    int whole(Expression written, int most) {
      if (members.size() == 1
          && members.get(0) instanceof Constant constant
          && constant.value == Math.rint(constant.value)
          && Math.abs(constant.value) <= most) {
        return (int) constant.value;
      }
      throw new InvalidInputException(
          "'"
              + written
              + "' must be a whole number of at most "
              + most
              + " that no search changes; correct it");
    }
  }
}
