package org.cointsim.internal.language;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.option.Section;
import org.cointsim.internal.text.Expression;

/**
 * An expression of a file.
 *
 * @param expression its tree
 * @param origin its file, line and key
 */
record Written(Expression expression, String origin) {
  /** Reads a value, which is a text or a number. */
  static Written of(Section.Item item) {
    return item.using(() -> new Written(Expression.parse(text(item.value())), item.origin()));
  }

  /** Reads a value that may be a list of those. */
  static List<Written> all(Section.Item item) {
    return items(item).stream().map(Written::of).toList();
  }

  /** The members of a list, or a value alone. */
  static List<Section.Item> items(Section.Item item) {
    return item.value() instanceof List<?> list
        ? list.stream().map(each -> new Section.Item(each, item.origin())).toList()
        : List.of(item);
  }

  /** A value that must be a text or a number, as text. */
  static String text(Object value) {
    if (!(value instanceof String || value instanceof Number)) {
      throw new InvalidInputException("this must be a text in quotes, or a number; correct it");
    }
    return value.toString();
  }

  /** What is made of it. A complaint gains its line. */
  <T> T using(Function<Expression, T> reader) {
    try {
      return reader.apply(expression);
    } catch (InvalidInputException e) {
      throw Objects.toString(e.getMessage()).contains(", line ")
          ? e
          : new InvalidInputException(origin + ": " + e.getMessage(), e);
    }
  }

  /** Whether a name stands anywhere in it. */
  boolean mentions(String name) {
    return expression.parts().anyMatch(new Expression.Name(name)::equals);
  }
}
