package org.cointsim.internal.data.cell;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells what a cell holds, before it is known which decimal mark the file uses. */
public final class Cells {
  /** What stands for a workbook's formula that has no value. */
  public static final String UNCALCULATED = "a formula with no saved result";

  /** What a cell holds. */
  public enum Kind {
    MISSING,
    TEXT,
    /** A number that reads the same with either decimal mark, such as 12. */
    WHOLE,
    /** A number only with a decimal point, such as 1.5 or 1,234,567. */
    POINT,
    /** A number only with a decimal comma, such as 1,5 or 1.234.567. */
    COMMA,
    /** Like 1.234, which is a thousand times more where the decimal mark is a comma. */
    POINT_OR_THOUSANDS,
    /** Like 1,234, which is a thousand times more where the decimal mark is a point. */
    COMMA_OR_THOUSANDS
  }

  /**
   * A cell's kind and number. Where the kind leaves a doubt, the mark is read as a decimal one.
   *
   * @param kind what it holds
   * @param value its number, or NaN
   * @param sign its currency, percent sign, multiplier or footnote, or its unusual mark for no
   *     value. In a header, such a cell is a name, like 3M
   */
  public record Reading(Kind kind, double value, String sign) {
    Reading(Kind kind, double value) {
      this(kind, value, "");
    }

    public boolean isNumber() {
      return kind != Kind.MISSING && kind != Kind.TEXT;
    }
  }

  private static final Reading MISSING = new Reading(Kind.MISSING, Double.NaN);
  private static final Reading TEXT = new Reading(Kind.TEXT, Double.NaN);

  private static final Set<String> MISSING_MARKS =
      Set.of(
          "", "na", "n/a", "#n/a", "#na", "n.a.", "<na>", "nan", "null", "none", ".", "..", "-",
          "–", "—");

  /** Digits in threes or in India's twos, parted by one kind of mark, and perhaps decimals. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "([-+]?[1-9]\\d{0,2}([., '’])(?:(?:\\d{3}\\2)*|(?:\\d{2}\\2)*)\\d{3})(?:(?!\\2)([.,])(\\d*))?");

  /** Punctuation, perhaps with a footnote; a few letters in brackets; or a short code. */
  private static final Pattern NOTHING =
      Pattern.compile(
          "(?i)[-–—−….:*?/_\\p{Sc} ]{1,4}|: ?[a-z]{1,3}|[\\[(][a-z./-]{1,4}\\d{0,2}[\\])]|n[./]?[adc]\\.?|x|\\.[a-z]|#n/a .*");

  /** A number with a currency, a multiplier, a percent sign or a footnote; but not 2015 dec. */
  private static final Pattern SIGNED =
      Pattern.compile(
          "(?!(?:19|20)\\d\\d [a-z]{3}$)"
              + "([-+(]?)([A-Z]{0,2}\\p{Sc}|) ?([-+(]?[\\d.,'’ ]*\\d\\)?) ?([kKMBT]|bn|) ?([%\\p{Sc}]?)(\\)?)"
              + "( [bcdefinprsuz]{1,3}| ?[\\[(][a-zA-Z]{1,3}\\d{0,2}[\\])]|\\*+|)");

  private static final Map<String, Integer> POWERS =
      Map.of("", 0, "k", 3, "K", 3, "M", 6, "B", 9, "bn", 9, "T", 12);
  private static final int LONGEST_NUMBER = 400;

  private Cells() {}

  public static Reading read(String cell) {
    Reading plain = plain(cell);
    if (plain.isNumber() || cell.length() > LONGEST_NUMBER) {
      return plain;
    }
    if (cell.length() < 8 && MISSING_MARKS.contains(cell.toLowerCase(Locale.ROOT))) {
      return MISSING;
    }
    if ((cell.length() < 8 || cell.charAt(0) == '#') && NOTHING.matcher(cell).matches()) {
      return new Reading(Kind.MISSING, Double.NaN, cell);
    }
    if (cell.indexOf(':') >= 0 || cell.indexOf('-') != cell.lastIndexOf('-')) {
      // A quick way out for dates, which fill whole columns.
      return TEXT;
    }
    // Odd spaces and wide digits become the usual ones.
    String text =
        Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('−', '-').replace('–', '-');
    Reading number = number(text);
    return number.isNumber() ? number : signed(text);
  }

  /** Accountants write (5) for −5. */
  private static Reading number(String cell) {
    String text =
        cell.startsWith("(") && cell.endsWith(")")
            ? "-" + cell.substring(1, cell.length() - 1)
            : cell;
    Reading plain = plain(text);
    return plain.isNumber() ? plain : grouped(text);
  }

  private static Reading signed(String text) {
    Matcher m = SIGNED.matcher(text);
    Reading number = m.matches() ? number(m.group(1) + m.group(3) + m.group(6)) : TEXT;
    if (!number.isNumber()) {
      return TEXT;
    }
    int power = POWERS.getOrDefault(m.group(4), 0);
    double value =
        power == 0
            ? number.value
            : BigDecimal.valueOf(number.value).movePointRight(power).doubleValue();
    String sign = m.group(2) + m.group(5) + m.group(4) + m.group(7);
    return sign.isEmpty() || Double.isInfinite(value)
        ? TEXT
        : new Reading(number.kind, value, sign);
  }

  /**
   * A stored number as a cell. Its 1.234 is never a thousand and more; a fourth decimal says so.
   */
  public static String spell(double number) {
    if (number == (long) number) {
      return Long.toString((long) number);
    }
    String text = Double.toString(number);
    return text.indexOf('.') == text.length() - 4 && text.contains(".") && !text.contains("E")
        ? text + "0"
        : text;
  }

  /** Whether a cell can stand in a row of data: a number, a date or a missing value. */
  public static boolean isValue(String cell) {
    return read(cell).kind != Kind.TEXT || Stamp.parse(cell) != null;
  }

  /** Digits with at most one mark, and perhaps a sign and an exponent: nearly every real cell. */
  private static Reading plain(String text) {
    int start = afterSign(text, 0);
    int mark = afterDigits(text, start);
    char separator = mark < text.length() ? text.charAt(mark) : ' ';
    boolean marked = separator == '.' || separator == ',';
    int end = marked ? afterDigits(text, mark + 1) : mark;
    if (end - start == (marked ? 1 : 0) || !isExponentOrNothing(text, end)) {
      return TEXT;
    }
    double value = JavaDoubleParser.parseDouble(separator == ',' ? text.replace(',', '.') : text);
    if (!Double.isFinite(value)) {
      return TEXT;
    }
    return new Reading(
        marked ? kind(separator, mayBeThousands(text, start, mark, end)) : Kind.WHOLE, value);
  }

  private static boolean mayBeThousands(String text, int start, int mark, int end) {
    return end == text.length()
        && end - mark == 4
        && mark > start
        && mark - start <= 3
        && text.charAt(start) != '0';
  }

  private static Kind kind(char separator, boolean mayBeThousands) {
    if (separator == '.') {
      return mayBeThousands ? Kind.POINT_OR_THOUSANDS : Kind.POINT;
    }
    return mayBeThousands ? Kind.COMMA_OR_THOUSANDS : Kind.COMMA;
  }

  private static Reading grouped(String text) {
    Matcher parts = GROUPED.matcher(text);
    if (!parts.matches()) {
      return TEXT;
    }
    String group = parts.group(2);
    String mark = Objects.requireNonNullElse(parts.group(3), "");
    double value =
        Double.parseDouble(
            parts.group(1).replace(group, "") + (mark.isEmpty() ? "" : "." + parts.group(4)));
    if (Double.isInfinite(value)) {
      return TEXT;
    }
    if (group.equals(",") || mark.equals(".")) {
      return new Reading(Kind.POINT, value);
    }
    return new Reading(group.equals(".") || mark.equals(",") ? Kind.COMMA : Kind.WHOLE, value);
  }

  private static boolean isExponentOrNothing(String text, int at) {
    if (at == text.length()) {
      return true;
    }
    int digits = afterSign(text, at + 1);
    return (text.charAt(at) == 'e' || text.charAt(at) == 'E')
        && digits < text.length()
        && afterDigits(text, digits) == text.length();
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
