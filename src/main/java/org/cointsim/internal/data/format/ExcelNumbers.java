package org.cointsim.internal.data.format;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.cointsim.internal.data.cell.Cells;
import org.jspecify.annotations.Nullable;

/** Spells a workbook's numbers, which are dates or times if their format shows them so. */
final class ExcelNumbers {
  /** What a format prints as it stands, its colours and conditions, and its padding. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?<=s)\\.0+");

  private static final int DAY_MILLIS = 86_400_000;

  /** Days to the year 10000. */
  private static final int MOST_DAYS = 2_958_466;

  private final Map<String, Boolean> showsDate = new HashMap<>();
  private final boolean from1904;

  ExcelNumbers(boolean from1904) {
    this.from1904 = from1904;
  }

  /** Takes the format's number, and its text unless it is built in. */
  String spell(double value, int id, @Nullable String format) {
    if (!(value >= 0 && value < MOST_DAYS)
        || !(isBuiltInDate(id) || (format != null && isDate(format)))) {
      return Cells.spell(value);
    }
    // The system of 1900 counts a 29 February that never was.
    LocalDate zero =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, value < 61 ? 31 : 30);
    LocalDateTime time =
        zero.atStartOfDay().plus(Duration.ofMillis(Math.round(value * DAY_MILLIS)));
    if (value < 1) {
      return time.toLocalTime().toString();
    }
    return time.toLocalTime().toNanoOfDay() == 0 ? time.toLocalDate().toString() : time.toString();
  }

  /** Those from 27 are East Asian. */
  private static boolean isBuiltInDate(int id) {
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  }

  private boolean isDate(String format) {
    return showsDate.computeIfAbsent(
        format, f -> LITERAL.matcher(f).replaceAll("").matches("(?i)[^#0?]*([dy]|h:m)[^#0?]*"));
  }
}
