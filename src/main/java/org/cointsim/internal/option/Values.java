package org.cointsim.internal.option;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.cointsim.InvalidInputException;

/** Parses the values of options. Each method throws {@link InvalidInputException} on a bad one. */
public final class Values {
  private Values() {}

  /** A finite decimal number. */
  public static double number(String text) {
    double value = decimal(text, "a number; write it like 0.05 or 1e-3").doubleValue();
    if (!Double.isFinite(value)) {
      throw new InvalidInputException("'" + text + "' is too large; give a finite number");
    }
    return value;
  }

  /** A whole number, which may be written like {@code 1_000_000} or {@code 1e6}. */
  public static long whole(String text) {
    String expected = "a whole number of up to 18 digits; write it like 1000000 or 1e6";
    try {
      return decimal(text, expected).longValueExact();
    } catch (ArithmeticException e) {
      throw new InvalidInputException("'" + text + "' is not " + expected, e);
    }
  }

  public static int integer(String text) {
    long value = whole(text);
    if (value != (int) value) {
      throw new InvalidInputException("'" + text + "' is far out of range; give a smaller number");
    }
    return (int) value;
  }

  /** True or false. */
  public static boolean truth(String text) {
    if (!text.equals("true") && !text.equals("false")) {
      throw new InvalidInputException("'" + text + "' is neither true nor false");
    }
    return text.equals("true");
  }

  public static Path path(String text) {
    if (text.isBlank()) {
      throw new InvalidInputException("the path is empty; name a file");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InvalidInputException(
          "'"
              + text
              + "' is not a usable path ("
              + e.getReason()
              + "); check it, and that the locale is a UTF-8 one",
          e);
    }
  }

  /** Vectors parted by semicolons, their entries by commas. */
  static double[][] vectors(String text) {
    return Arrays.stream(text.split(";", -1))
        .map(vector -> Arrays.stream(vector.split(",", -1)).mapToDouble(Values::number).toArray())
        .toArray(double[][]::new);
  }

  /** The distinct items between commas, in order. */
  public static <T> List<T> list(String text, Function<String, T> item) {
    return Arrays.stream(text.split(",", -1)).map(String::strip).map(item).distinct().toList();
  }

  private static BigDecimal decimal(String text, String expected) {
    try {
      return new BigDecimal(text.strip().replace("_", ""));
    } catch (NumberFormatException e) {
      throw new InvalidInputException("'" + text + "' is not " + expected, e);
    }
  }
}
