package org.cointsim.internal.data.cell;

import java.util.ArrayList;
import java.util.List;

/**
 * One row of a file.
 *
 * @param number its line in a text file or its row in a sheet, from 1
 * @param cells its cells, trimmed, up to the last one that is not empty
 */
public record Row(long number, List<String> cells) {
  private static final int LONGEST_SHOWN = 40;

  public static Row of(long number, List<String> raw) {
    List<String> cells = new ArrayList<>(raw.size());
    raw.forEach(cell -> cells.add(trimmed(cell)));
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new Row(number, cells);
  }

  /** A user's text in quotes, on one line and cut short, for a message. */
  public static String quoted(String text) {
    String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
  }

  public int width() {
    return cells.size();
  }

  /** How many cells are neither numbers, dates nor missing values. */
  public int words() {
    return (int) cells.stream().filter(cell -> !Cells.isValue(cell)).count();
  }

  /** Whether it starts with a date. */
  public boolean isDated() {
    return Stamp.isDate(cell(0));
  }

  /** Whether it has a number that is not whole. */
  public boolean hasFractions() {
    return cells.stream().anyMatch(cell -> Math.abs(Cells.read(cell).value() % 1) > 0);
  }

  public String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  private static String trimmed(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isInvisible(cell.charAt(from))) {
      from++;
    }
    while (to > from && isInvisible(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  /** Spaces of every kind, control codes, and marks of no width. */
  private static boolean isInvisible(char c) {
    return c <= ' '
        || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }
}
