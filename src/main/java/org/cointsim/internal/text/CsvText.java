package org.cointsim.internal.text;

/**
 * Text in a CSV field. A spreadsheet would run one that starts like a formula, so that gets an
 * apostrophe.
 */
public final class CsvText {
  private CsvText() {}

  /** The field that holds a text. */
  public static String guarded(String text) {
    return startsLikeAFormula(text) ? "'" + text : text;
  }

  /** The text that a field holds. */
  public static String unguarded(String field) {
    return field.startsWith("'") && startsLikeAFormula(field) ? field.substring(1) : field;
  }

  /** Apostrophes at the start are passed over, so that a text that has its own reads back too. */
  private static boolean startsLikeAFormula(String text) {
    int at = 0;
    while (text.startsWith("'", at)) {
      at++;
    }
    return at < text.length() && "=+-@\t\r".indexOf(text.charAt(at)) >= 0;
  }
}
