package org.cointsim.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cointsim.InvalidInputException;

/** Reads an {@link Expression}, by recursive descent. */
final class ExpressionParser {
  private static final int LONGEST = 600;
  private static final int DEEPEST = 30;

  /**
   * The operators that join from the left, from the weakest up. A longer one precedes its start.
   */
  private static final List<List<String>> LEVELS =
      List.of(List.of("<=", ">=", "==", "!=", "<", ">"), List.of("+", "-"), List.of("*", "/"));

  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*");

  private final String text;
  private final Collection<String> names;
  private int at;
  private int depth;

  ExpressionParser(String text, Collection<String> names) {
    if (text.length() > LONGEST) {
      throw new InvalidInputException(
          "an expression has at most "
              + LONGEST
              + " characters, not "
              + text.length()
              + "; give its parts names of their own");
    }
    this.text = text;
    this.names = names;
  }

  Expression whole() {
    Expression whole = joined(0);
    if (skipSpaces() < text.length()) {
      throw expected("an operator");
    }
    return whole;
  }

  private Expression joined(int level) {
    if (level == LEVELS.size()) {
      return signed();
    }
    Expression left = joined(level + 1);
    for (Optional<String> sign = take(LEVELS.get(level));
        sign.isPresent();
        sign = take(LEVELS.get(level))) {
      left = new Expression.Binary(sign.get(), left, joined(level + 1));
    }
    return left;
  }

  /** A power binds more strongly than the sign before it, and joins from the right. */
  private Expression signed() {
    if (++depth > DEEPEST) {
      throw new InvalidInputException(
          "an expression is nested at most "
              + DEEPEST
              + " deep; give its parts names of their own");
    }
    Expression part;
    if (known().isEmpty() && take("-")) {
      part = signed();
      part =
          part instanceof Expression.Literal literal
              ? new Expression.Literal(0 - literal.number())
              : new Expression.Binary("-", new Expression.Literal(0), part);
    } else if (known().isEmpty() && take("+")) {
      part = signed();
    } else {
      part = atom();
      while (take("(")) {
        part = new Expression.Call(part, arguments());
      }
      part = take("^") ? new Expression.Binary("^", part, signed()) : part;
    }
    depth--;
    return part;
  }

  private List<Expression> arguments() {
    List<Expression> arguments = new ArrayList<>();
    do {
      arguments.add(joined(0));
    } while (take(","));
    close();
    return List.copyOf(arguments);
  }

  private Expression atom() {
    Matcher name = NAME.matcher(text).region(skipSpaces(), text.length());
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    int plain = name.lookingAt() ? name.end() : number.lookingAt() ? number.end() : at;
    int start = at;
    at = Math.max(plain, start + known().map(String::length).orElse(0));
    if (at > plain || name.lookingAt()) {
      return new Expression.Name(text.substring(start, at));
    }
    if (at > start) {
      return new Expression.Literal(finite(number.group()));
    }
    if (!take("(")) {
      throw expected("a number, a name or a bracket");
    }
    Expression inner = joined(0);
    close();
    return inner;
  }

  /** The longest of the given names that stands next, in either case. */
  private Optional<String> known() {
    int from = skipSpaces();
    return names.stream()
        .filter(name -> text.regionMatches(true, from, name, 0, name.length()))
        .max(Comparator.comparingInt(String::length));
  }

  private static double finite(String digits) {
    double value = Double.parseDouble(digits);
    if (Double.isInfinite(value)) {
      throw new InvalidInputException(digits + " is too large a number; use a smaller one");
    }
    return value;
  }

  private void close() {
    if (!take(")")) {
      throw expected("a closing bracket");
    }
  }

  private Optional<String> take(List<String> signs) {
    return signs.stream()
        .filter(sign -> text.startsWith(sign, skipSpaces()))
        .findFirst()
        .filter(this::take);
  }

  private boolean take(String sign) {
    boolean found = text.startsWith(sign, skipSpaces());
    at += found ? sign.length() : 0;
    return found;
  }

  private int skipSpaces() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private InvalidInputException expected(String what) {
    return new InvalidInputException(
        "'"
            + text.strip()
            + "' needs "
            + what
            + (at < text.length() ? " before '" + text.substring(at).strip() + "'" : " at its end")
            + "; correct it");
  }
}
