package org.cointsim.internal.text;

import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;

/**
 * Arithmetic as a tree. It is only data: whoever reads it decides what its names and its functions
 * mean, so it can read no file and run no code.
 */
public sealed interface Expression extends Serializable {
  /** The functions of one number that every expression may use. */
  Map<String, DoubleUnaryOperator> FUNCTIONS =
      Collections.unmodifiableMap(
          new TreeMap<>(
              Map.<String, DoubleUnaryOperator>of(
                  "abs",
                  Math::abs,
                  "sqrt",
                  Math::sqrt,
                  "floor",
                  Math::floor,
                  "exp",
                  StrictMath::exp,
                  "log",
                  StrictMath::log,
                  "sin",
                  x -> unrounded(StrictMath.sin(x), x),
                  "cos",
                  x -> unrounded(StrictMath.cos(x), x),
                  "pos",
                  x -> Math.max(x, 0),
                  "neg",
                  x -> Math.min(x, 0))));

  /** The name of π. */
  String PI = "pi";

  /** A number. */
  record Literal(double number) implements Expression {
    @Override
    public String toString() {
      return Numbers.exact(number);
    }
  }

  /** A name. */
  record Name(String name) implements Expression {
    @Override
    public String toString() {
      return name;
    }
  }

  /** An operator between two parts. A minus sign in front of one part follows a zero. */
  record Binary(String operator, Expression left, Expression right) implements Expression {
    /** What the operator does. A comparison gives 1 or 0. */
    public DoubleBinaryOperator function() {
      return switch (operator) {
        case "+" -> (a, b) -> a + b;
        case "-" -> (a, b) -> a - b;
        case "*" -> (a, b) -> a * b;
        case "/" -> (a, b) -> a / b;
        case "^" -> StrictMath::pow;
        case "<" -> (a, b) -> a < b ? 1 : 0;
        case "<=" -> (a, b) -> a <= b ? 1 : 0;
        case ">" -> (a, b) -> a > b ? 1 : 0;
        case ">=" -> (a, b) -> a >= b ? 1 : 0;
        case "==" -> (a, b) -> a == b ? 1 : 0;
        default -> (a, b) -> a != b ? 1 : 0;
      };
    }

    @Override
    public String toString() {
      return operator.equals("-") && left.equals(new Literal(0))
          ? "-" + bracketed(right)
          : bracketed(left) + " " + operator + " " + bracketed(right);
    }
  }

  /** A part with a list in brackets after it: a function's arguments, or a lag. */
  record Call(Expression target, List<Expression> arguments) implements Expression {
    /** The name in front of the brackets, or an empty one. */
    public String function() {
      return target instanceof Name named ? named.name : "";
    }

    /** Its only argument. Throws {@link InvalidInputException} if it has more or fewer. */
    public Expression only() {
      if (arguments.size() != 1) {
        throw new InvalidInputException(
            "'" + this + "' must have one thing in its brackets, not " + arguments.size());
      }
      return arguments.get(0);
    }

    @Override
    public String toString() {
      return bracketed(target)
          + arguments.stream().map(Object::toString).collect(Collectors.joining(", ", "(", ")"));
    }
  }

  /** Reads one. Throws {@link InvalidInputException} if the text is malformed, long or deep. */
  static Expression parse(String text) {
    return parse(text, List.of());
  }

  /** The same, where some names may hold any characters. */
  static Expression parse(String text, Collection<String> names) {
    return new ExpressionParser(text, names).whole();
  }

  /** This and all its parts. */
  default Stream<Expression> parts() {
    List<Expression> own =
        this instanceof Binary binary
            ? List.of(binary.left, binary.right)
            : this instanceof Call call ? Lists.led(call.target, call.arguments) : List.of();
    return Stream.concat(Stream.of(this), own.stream().flatMap(Expression::parts));
  }

  /** Its names, other than π and the {@link #FUNCTIONS}. */
  default Set<String> names() {
    return parts()
        .filter(Name.class::isInstance)
        .map(Object::toString)
        .filter(name -> !name.equals(PI) && !FUNCTIONS.containsKey(name))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The value of plain arithmetic. Throws {@link InvalidInputException} unless that is finite. */
  default double value(ToDoubleFunction<String> names) {
    double value;
    if (this instanceof Literal literal) {
      value = literal.number;
    } else if (this instanceof Name named) {
      value = named.name.equals(PI) ? Math.PI : names.applyAsDouble(named.name);
    } else if (this instanceof Binary binary) {
      value = binary.function().applyAsDouble(binary.left.value(names), binary.right.value(names));
    } else {
      Call call = (Call) this;
      DoubleUnaryOperator function = FUNCTIONS.get(call.function());
      if (function == null) {
        throw Spelling.unknown("function", call.target.toString(), FUNCTIONS.keySet());
      }
      value = function.applyAsDouble(call.only().value(names));
    }
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(
          "'" + this + "' is not a finite number; correct it, or its parts' values");
    }
    return value;
  }

  private static String bracketed(Expression part) {
    return part instanceof Binary || (part instanceof Literal literal && literal.number < 0)
        ? "(" + part + ")"
        : part.toString();
  }

  /** A sine or cosine that is only the rounding of its angle is zero, and so is no regressor. */
  private static double unrounded(double value, double angle) {
    return Math.abs(angle) > 1 && Math.abs(value) < 4 * Math.ulp(angle) ? 0 : value;
  }
}
