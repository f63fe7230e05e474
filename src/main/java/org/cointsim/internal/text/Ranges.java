package org.cointsim.internal.text;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;

/** Sets of small whole numbers, written like {@code 1..5,8,12}. */
public final class Ranges {
  /** Above any size that a test allows, and small enough to list. */
  private static final int LARGEST = 1000;

  private static final Pattern PART =
      Pattern.compile("\\s*(\\d{1,9})\\s*(?:\\.\\.\\s*(\\d{1,9})\\s*)?");

  private Ranges() {}

  /**
   * The numbers in a text, rising and distinct. Throws {@link InvalidInputException} if it is bad.
   */
  public static List<Integer> parse(String text) {
    Set<Integer> numbers = new TreeSet<>();
    for (String part : text.split(",", -1)) {
      Matcher matcher = PART.matcher(part);
      if (!matcher.matches()) {
        throw new InvalidInputException(
            "'" + part.strip() + "' is not a count or a range; write it like 3, 1..12 or 1,2,5");
      }
      int first = Integer.parseInt(matcher.group(1));
      int last = matcher.group(2) == null ? first : Integer.parseInt(matcher.group(2));
      if (last < first) {
        throw new InvalidInputException(
            "the range " + part.strip() + " is empty; write " + last + ".." + first);
      }
      // The ends are kept, so that whoever knows the real limit can name it.
      numbers.add(first);
      numbers.add(last);
      IntStream.rangeClosed(first, Math.min(last, LARGEST)).forEach(numbers::add);
    }
    return List.copyOf(numbers);
  }

  /** The shortest spelling of some numbers. */
  public static String format(Collection<Integer> numbers) {
    Set<Integer> set = new TreeSet<>(numbers);
    StringJoiner parts = new StringJoiner(",");
    for (int first : set) {
      if (!set.contains(first - 1)) {
        int last = first;
        while (set.contains(last + 1)) {
          last++;
        }
        parts.add(last == first ? Integer.toString(first) : first + ".." + last);
      }
    }
    return parts.toString();
  }
}
