package org.cointsim.internal.data.cell;

import java.time.Month;
import java.time.chrono.JapaneseDate;
import java.time.chrono.JapaneseEra;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Rewrites as {@link Stamp} reads them the dates that only a whole column can prove: 1999-00,
 * dez/2015, 2015年12月, Jan - Mar 2000, IV 2000.
 *
 * @param months the column's names of months
 * @param fillers its other words that recur, such as "trimestre"
 * @param quarters whether a bare period, or a range of three months, is a quarter
 */
public record Respelling(Map<String, Integer> months, Set<String> fillers, boolean quarters)
    implements UnaryOperator<String> {
  /** That of a column which needs none, or which none helps. */
  public static final UnaryOperator<String> NONE = cell -> cell;

  private static final List<String> ROMAN =
      List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");
  private static final Pattern DATED =
      Pattern.compile("(?<!\\d)(1[6-9]|2[0-5])\\d\\d(?!\\d)|[-/. ]\\d\\d$|年");
  private static final Pattern FISCAL =
      Pattern.compile("\\D{0,3}(\\d{4}) ?[-–/] ?(?:\\d\\d)?(\\d\\d)\\D{0,4}");
  private static final Pattern TOKEN = Pattern.compile("\\d{1,9}|[\\p{L}\\p{M}&&[^年년]]+");
  private static final Pattern QUARTER =
      Pattern.compile("[qtk]|qu?a?r?t.*|trim.*|k[vw].*|кв.*|季.*|분기|四半期");
  private static final Pattern ERA = Pattern.compile("^(\\p{IsHan}{2}|) ?(\\d{1,3}|元)年");
  private static final Pattern CLOCK = Pattern.compile(" \\d\\d?:\\d\\d.*");
  private static final int FIRST_YEAR = 1600;
  private static final int MINGUO = 1911;
  private static final int LONGEST = 50;

  /** Twelve months, seven days, and a few more. */
  private static final int MOST_WORDS = 24;

  /** More fillers may be months that are not known. */
  private static final int MOST_FILLERS = 3;

  /** The respelling that makes dates of some cells of a column, and keeps them apart. */
  public static UnaryOperator<String> of(List<String> cells) {
    List<String> all = cells.stream().filter(cell -> !cell.isEmpty()).distinct().toList();
    List<String> dated =
        all.stream().filter(cell -> cell.length() < LONGEST && DATED.matcher(cell).find()).toList();
    if (dated.size() < 3 || 2 * dated.size() < all.size()) {
      return NONE;
    }
    if (dated.stream().filter(cell -> !fiscal(cell).equals(cell)).count() > 0.8 * dated.size()) {
      return Respelling::fiscal;
    }
    long unread =
        dated.stream().filter(cell -> Stamp.parse(cell) == null && !cell.matches("\\d+")).count();
    if (unread < 2 || 20 * unread < dated.size()) {
      return NONE;
    }
    Respelling plain = learnt(dated, true);
    Respelling quarterly = new Respelling(plain.months, plain.fillers, true);
    Respelling best = quarterly.dates(dated) < plain.dates(dated) ? plain : quarterly;
    return best.dates(dated) > 0.8 * dated.size() ? best : NONE;
  }

  /** The respelling for the words of some cells, whether or not they are dates. */
  public static Respelling learnt(List<String> cells, boolean anyLanguage) {
    Set<String> words = new HashSet<>();
    Set<String> fillers =
        cells.stream()
            .flatMap(cell -> tokens(cell).stream())
            .filter(token -> isWord(token) && !words.add(token))
            .collect(Collectors.toCollection(HashSet::new));
    Map<String, Integer> months =
        MonthNames.among(words, anyLanguage && words.size() > 1 && words.size() <= MOST_WORDS);
    fillers.removeAll(months.keySet());
    return new Respelling(months, fillers, false);
  }

  private long dates(List<String> cells) {
    return cells.stream().map(this).filter(cell -> Stamp.parse(cell) != null).distinct().count();
  }

  private static String fiscal(String cell) {
    Matcher m = FISCAL.matcher(cell);
    return m.matches() && (Integer.parseInt(m.group(1)) + 1) % 100 == Integer.parseInt(m.group(2))
        ? m.group(1) + "A1"
        : cell;
  }

  private static boolean isWord(String token) {
    return token.length() > (token.charAt(0) < 128 ? 2 : 1)
        && !Character.isDigit(token.charAt(0))
        && !ROMAN.contains(token);
  }

  private static List<String> tokens(String cell) {
    String text = ERA.matcher(MonthNames.folded(cell)).replaceFirst(Respelling::commonEra);
    for (int q = 1; q <= 4; q++) {
      text = text.replace("一二三四".charAt(q - 1) + "季", q + "季").replace(" " + q + "/4", " q" + q);
    }
    return TOKEN.matcher(text).results().map(MatchResult::group).toList();
  }

  /** A short year is of a Japanese era, or else of the calendar of Taiwan. */
  private static String commonEra(MatchResult year) {
    int before =
        Arrays.stream(JapaneseEra.values())
            .filter(era -> era.getDisplayName(TextStyle.FULL, Locale.JAPAN).equals(year.group(1)))
            .map(era -> JapaneseDate.of(era, 7, 1, 1).get(ChronoField.YEAR) - 7)
            .findFirst()
            .orElse(MINGUO);
    return before + (year.group(2).equals("元") ? 1 : Integer.parseInt(year.group(2))) + "年";
  }

  /** Gives 31 DECEMBER 2015, M12 2015, Q4 2015, 12/2015 or 2015A1; or else no date. */
  @Override
  public String apply(String cell) {
    Matcher clock = CLOCK.matcher(cell);
    String time = clock.find() ? clock.group() : "";
    List<Integer> numbers = new ArrayList<>();
    List<Integer> named = new ArrayList<>();
    String mark = "";
    for (String token : tokens(cell.substring(0, cell.length() - time.length()))) {
      if (Character.isDigit(token.charAt(0))) {
        numbers.add(Integer.parseInt(token));
      } else if (months.containsKey(token)) {
        named.add(months.get(token));
      } else if (ROMAN.contains(token)) {
        numbers.add(ROMAN.indexOf(token) + 1);
      } else if (QUARTER.matcher(token).matches()) {
        mark = "Q";
      } else if (token.matches("m|[月월]期?")) {
        mark = cell.matches(".*\\d[-–~～〜]\\d+[月월].*") ? "-" : "M";
      } else if (isWord(token) && !fillers.contains(token)) {
        return cell;
      }
    }
    String date = numbers.isEmpty() ? cell : date(numbers, named, mark, time);
    return date.isEmpty() ? cell : date;
  }

  private String date(List<Integer> numbers, List<Integer> named, String mark, String time) {
    List<Integer> rest = new ArrayList<>(numbers.stream().filter(n -> n < FIRST_YEAR).toList());
    boolean shortYear = rest.size() == numbers.size();
    int number = shortYear ? rest.remove(rest.size() - 1) : numbers.stream().reduce(0, Math::max);
    String year = (number < 10 ? "0" : "") + number;
    if (!named.isEmpty()) {
      int last = named.get(named.size() - 1);
      return rest.isEmpty()
          ? range(named.get(0), last, year)
          : rest.size() == 1 ? rest.get(0) + " " + Month.of(last) + " " + year + time : "";
    }
    if (rest.size() == 2 && !mark.equals("Q")) {
      String both = rest.get(0) + "/" + rest.get(1);
      return mark.equals("-")
          ? range(rest.get(0), rest.get(1), year)
          : (numbers.get(0) == number ? year + "/" + both : both + "/" + year) + time;
    }
    return period(rest, mark, year);
  }

  private String period(List<Integer> number, String mark, String year) {
    if (fillers.size() > MOST_FILLERS || number.size() > 1) {
      return "";
    }
    if (number.isEmpty()) {
      return year.length() == 4 ? year + "A1" : "";
    }
    int period = number.get(0);
    if (mark.isEmpty() && quarters) {
      return period > 4 ? "" : "Q" + period + " " + year;
    }
    return mark + period + (mark.isEmpty() ? "/" : " ") + year;
  }

  /** A range that is neither a year nor a quarter is dated by its last month. */
  private String range(int first, int last, String year) {
    if (last - first == 11) {
      return year + "A1";
    }
    if (quarters && first != last) {
      return last % 3 == 0 && last - first == 2 ? "Q" + last / 3 + " " + year : "";
    }
    return "M" + last + " " + year;
  }
}
