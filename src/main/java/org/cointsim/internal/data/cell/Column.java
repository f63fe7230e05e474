package org.cointsim.internal.data.cell;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cointsim.internal.text.Numbers;

/** One column of a file as it was read: each cell's kind, and its number or its text. */
@SuppressWarnings("EnumOrdinal") // The ordinals never leave this class.
public final class Column {
  private static final Cells.Kind[] KINDS = Cells.Kind.values();

  public final String name;

  /** What else the heading calls it. */
  public final List<String> aliases;

  private final int[] counts = new int[KINDS.length];

  /** The cells of text, end to end. A million small objects would make the heap balloon. */
  private final StringBuilder texts = new StringBuilder();

  private byte[] kinds;
  private double[] values;
  private int[] textEnds = new int[0];
  private Map<String, String> labels = Map.of();
  private int size;
  private int signed;

  public Column(String name, List<String> aliases, int capacity) {
    this.name = name;
    this.aliases = aliases;
    kinds = new byte[capacity];
    values = new double[capacity];
  }

  /** Appends a cell. */
  public void add(String cell) {
    Cells.Reading reading = Cells.read(cell);
    boolean hasSign = reading.isNumber() && !reading.sign().isEmpty();
    boolean padded =
        reading.kind() == Cells.Kind.WHOLE && cell.length() > 1 && cell.charAt(0) == '0';
    signed += hasSign ? 1 : 0;
    add(reading.kind(), reading.value(), hasSign || padded || !reading.isNumber() ? cell : "");
  }

  /** Appends another column's cell. */
  public void add(Column source, int row) {
    if (source.kept(row).isEmpty()) {
      add(source.kind(row), source.value(row), "");
    } else {
      add(source.kept(row));
    }
  }

  private void add(Cells.Kind kind, double value, String text) {
    if (size == kinds.length) {
      kinds = Arrays.copyOf(kinds, size + size / 2 + 1);
      values = Arrays.copyOf(values, kinds.length);
    }
    texts.append(text);
    if (!texts.isEmpty()) {
      textEnds = textEnds.length > size ? textEnds : Arrays.copyOf(textEnds, kinds.length);
      textEnds[size] = texts.length();
    }
    counts[kind.ordinal()]++;
    kinds[size] = (byte) kind.ordinal();
    values[size++] = value;
  }

  /** Some of its rows. */
  public Column rows(int[] rows) {
    Column part = new Column(name, aliases, rows.length);
    Arrays.stream(rows).forEach(row -> part.add(this, row));
    part.labels = labels;
    return part;
  }

  /** Makes some cells missing, and returns how many. */
  public int blank(IntPredicate rows) {
    int before = count(Cells.Kind.MISSING);
    for (int row = 0; row < size; row++) {
      if (rows.test(row)) {
        counts[kinds[row]]--;
        kinds[row] = (byte) Cells.Kind.MISSING.ordinal();
        counts[kinds[row]]++;
        values[row] = Double.NaN;
      }
    }
    return count(Cells.Kind.MISSING) - before;
  }

  /** Gives some of its numbers the words that stand for them as names. */
  public void label(Map<String, String> words) {
    labels = words;
  }

  /** The text of a cell that is more than its number, or else nothing. */
  public String kept(int row) {
    return texts.isEmpty() ? "" : texts.substring(row == 0 ? 0 : textEnds[row - 1], textEnds[row]);
  }

  /** The cell as a name, which NA, 3M and 007 may all be. */
  public String asName(int row) {
    return kept(row).isEmpty() ? labels.getOrDefault(text(row), text(row)) : kept(row);
  }

  /** How many numbers have a currency, a multiplier or another sign. */
  public int signed() {
    return signed;
  }

  public boolean isNumber(int row) {
    return !Double.isNaN(values[row]);
  }

  public int size() {
    return size;
  }

  public Cells.Kind kind(int row) {
    return KINDS[kinds[row]];
  }

  public boolean isMissing(int row) {
    return kind(row) == Cells.Kind.MISSING;
  }

  /** The cell's number, with any doubtful mark read as a decimal one; NaN if it holds none. */
  public double value(int row) {
    return values[row];
  }

  /** The cell's text, or its number spelled out, or nothing if it is missing. */
  public String text(int row) {
    return switch (kind(row)) {
      case MISSING -> "";
      case TEXT -> kept(row);
      case WHOLE ->
          values[row] == (long) values[row]
              ? Long.toString((long) values[row])
              : Numbers.exact(values[row]);
      default -> Numbers.exact(values[row]);
    };
  }

  public int count(Cells.Kind kind) {
    return counts[kind.ordinal()];
  }

  public int numbers() {
    return size - count(Cells.Kind.MISSING) - count(Cells.Kind.TEXT);
  }

  /** The first row of a kind, of which there must be one. */
  public int first(Cells.Kind kind) {
    return IntStream.range(0, size).filter(row -> kind(row) == kind).findFirst().orElseThrow();
  }
}
