package org.cointsim.internal.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.internal.data.cell.Cells;
import org.cointsim.internal.data.cell.Row;
import org.cointsim.internal.data.cell.Stamp;

/**
 * What stands above a file's data.
 *
 * @param dataStart the index, among the rows examined, of the first row of data
 * @param header the indices of the rows of names, of which there may be none
 * @param names the columns' names; an empty one where the header gives none
 */
record Heading(int dataStart, List<Integer> header, List<String> names) {
  private static final int DATES_EXAMINED = 11;

  /**
   * Examines a file's first rows, none of them empty. Those that were transposed start with labels.
   */
  static Heading find(List<Row> written, boolean spaces, boolean transposed) {
    List<Row> later = written.subList(written.size() / 2, written.size());
    List<Row> rows = withNamesAsWords(written, later);
    int width = commonest(later, Row::width);
    int words = commonest(later, Row::words);
    int first = 0;
    while (first < rows.size() && !isData(rows, first, width, words)) {
      first++;
    }
    boolean dated =
        2 * later.stream().limit(DATES_EXAMINED).filter(Row::isDated).count()
            > Math.min(later.size(), DATES_EXAMINED);
    int start = dated ? firstDated(rows, first, words) : first;
    List<Row> above = written.subList(0, start);
    if (dated && start > 0 && (transposed || !spaces)) {
      Heading found =
          transposed ? HeaderNames.ofLabels(above) : HeaderNames.among(above, width, start > first);
      if (found != null) {
        return found;
      }
    }
    return ofLastRow(above, written, width, spaces);
  }

  /** The usual case: the names stand just above the data, or above a row of units. */
  private static Heading ofLastRow(List<Row> above, List<Row> rows, int width, boolean spaces) {
    List<Row> later = rows.subList(rows.size() / 2, rows.size());
    int start = above.size();
    int header = HeaderNames.aboveUnits(above, start - 1, width);
    List<String> names = new ArrayList<>(header < 0 ? List.of() : rows.get(header).cells());
    uncomment(names, spaces);
    if (names.size() == width - 1 && width > 1 && startsWithLabels(later)) {
      // R leaves the name of its row labels out.
      names.add(0, "");
    }
    // Too few names make a title, unless the cells are so many because commas cut numbers in two.
    boolean title =
        names.size() < width
            ? names.size() <= 1 || spaces || hasDecimals(later.get(0))
            : spaces && names.size() > width;
    if (title) {
      return new Heading(
          start,
          List.of(),
          Collections.nCopies(rows.stream().skip(start).mapToInt(Row::width).max().orElse(0), ""));
    }
    return HeaderNames.distinct(above, header, names);
  }

  /** The rows, where 3M, 5% or (bn) is a word unless the data below it are written so too. */
  private static List<Row> withNamesAsWords(List<Row> rows, List<Row> later) {
    List<Row> read = new ArrayList<>(rows);
    for (int i = 0; i < Math.max(1, rows.size() / 2) && !rows.get(i).isDated(); i++) {
      Row row = rows.get(i);
      IntPredicate named =
          c ->
              !Cells.read(row.cell(c)).sign().isEmpty()
                  && !(isSigned(row.cell(c))
                      && later.stream().anyMatch(below -> isSigned(below.cell(c))));
      read.set(
          i,
          new Row(
              row.number(),
              IntStream.range(0, row.width())
                  .mapToObj(c -> named.test(c) ? "name" : row.cell(c))
                  .toList()));
    }
    return read;
  }

  private static boolean isSigned(String cell) {
    Cells.Reading reading = Cells.read(cell);
    return reading.isNumber() && !reading.sign().isEmpty();
  }

  /**
   * Where dated data start. Rows above them with a label for a date hold codes or descriptions. One
   * that has fractions, or digits for a date, is data whose date is bad.
   */
  private static int firstDated(List<Row> rows, int first, int usualWords) {
    int start = first;
    while (start < rows.size() && !rows.get(start).isDated()) {
      start++;
    }
    while (start > 1 || start > first) {
      Row row = rows.get(start - 1);
      boolean slip =
          start > first
              && row.words() <= usualWords + 1
              && row.width() > 1
              && (row.hasFractions() || row.cell(0).matches(".*\\d.*"));
      if (!slip && !(row.width() == 1 && row.isDated())) {
        break;
      }
      start--;
    }
    return start;
  }

  /**
   * Whether a row is data. One with a stray word in it must count, or it would be taken for the
   * header and lost; a header of numbers, such as a share's code, must not.
   */
  private static boolean isData(List<Row> rows, int index, int width, int usualWords) {
    Row row = rows.get(index);
    if (Stamp.parse(row.cell(0)) != null && row.words() <= usualWords + 1 && row.width() > 1) {
      return true;
    }
    long numbers = row.cells().stream().filter(cell -> Cells.read(cell).isNumber()).count();
    if (index > 0
        && namesEveryColumn(rows.get(index - 1), width)
        && (numbers > 0 || row.words() == 0)) {
      return true;
    }
    if (row.width() < width || (index == 0 && countsFromZero(row))) {
      return false;
    }

    return row.words() <= usualWords
        ? numbers > 0 || usualWords == 0
        : hasDecimals(row) && row.words() == usualWords + 1;
  }

  private static boolean namesEveryColumn(Row row, int width) {
    return width > 1 && row.width() >= width && row.words() >= width - 1;
  }

  private static boolean hasDecimals(Row row) {
    return row.cells().stream()
        .map(Cells::read)
        .anyMatch(cell -> cell.isNumber() && cell.kind() != Cells.Kind.WHOLE);
  }

  /** The header that pandas gives to unnamed columns: 0, 1, 2. */
  private static boolean countsFromZero(Row row) {
    List<String> cells = row.cell(0).isEmpty() ? row.cells().subList(1, row.width()) : row.cells();
    return cells.size() > 1
        && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(i)));
  }

  private static boolean startsWithLabels(List<Row> rows) {
    Cells.Kind kind = Cells.read(rows.get(0).cell(0)).kind();
    return kind == Cells.Kind.TEXT || kind == Cells.Kind.WHOLE;
  }

  /** NumPy writes its header as a comment. */
  private static void uncomment(List<String> names, boolean spaces) {
    if (!names.isEmpty() && names.get(0).startsWith("# ")) {
      names.set(0, names.get(0).substring(2).strip());
    } else if (spaces && names.size() > 1 && names.get(0).equals("#")) {
      names.remove(0);
    }
  }

  private static int commonest(List<Row> rows, Function<Row, Integer> measure) {
    Map<Integer, Long> counts =
        rows.stream().collect(Collectors.groupingBy(measure, TreeMap::new, Collectors.counting()));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
