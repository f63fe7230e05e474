package org.cointsim.internal.data.cell;

import java.text.Normalizer;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds the months among a column's words, in the one language that fits them best: "listopad" is
 * November in Czech and October in Croatian.
 */
final class MonthNames {
  private static final List<List<String>> ENGLISH = names(month -> Stream.of(month.name()));

  /** Fewer words may be another language's months by chance. */
  private static final int FEWEST = 4;

  /** The JDK takes a second to load these, so they are in a class of their own. */
  private static final class Languages {
    static final List<List<List<String>>> ALL =
        Stream.concat(
                Arrays.stream(Locale.getISOLanguages()),
                Stream.of("fil", "sr-Latn", "uz-Cyrl", "ar-SY", "ar-DZ", "ar-MA"))
            .map(Locale::forLanguageTag)
            .map(
                locale ->
                    names(
                        month ->
                            Stream.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)
                                .map(style -> month.getDisplayName(style, locale))))
            .toList();
  }

  private record Fit(Map<String, Integer> months, int score) {}

  private MonthNames() {}

  /** The month of each folded word that names one. Other languages cost time, and may be barred. */
  static Map<String, Integer> among(Set<String> words, boolean anyLanguage) {
    Fit best = fit(ENGLISH, words);
    if (anyLanguage && best.months.size() < words.size()) {
      for (List<List<String>> language : Languages.ALL) {
        Fit fit = fit(language, words);
        if (fit.score > best.score && fit.months.size() >= Math.min(FEWEST, words.size())) {
          best = fit;
        }
      }
    }
    return best.months;
  }

  /** Text in lower case, with no accents and no wide forms. */
  static String folded(String text) {
    String bare =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .replaceAll("[\\u0300-\\u036f]|(?<=\\p{IsThai})\\.", "");
    return Normalizer.normalize(bare, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replace('ı', 'i');
  }

  private static List<List<String>> names(Function<Month, Stream<String>> spellings) {
    return Arrays.stream(Month.values())
        .map(spellings)
        .map(each -> each.distinct().map(name -> folded(name).replace(".", "")).toList())
        .toList();
  }

  private static Fit fit(List<List<String>> language, Set<String> words) {
    Map<String, Integer> months = new HashMap<>();
    int[] scores = new int[language.size()];
    for (String word : words) {
      List<Integer> likeness = language.stream().map(names -> likeness(word, names)).toList();
      int most = likeness.stream().reduce(0, Math::max);
      int month = likeness.indexOf(most);
      if (most > 0 && month == likeness.lastIndexOf(most)) {
        months.put(word, month + 1);
        scores[month] = Math.max(scores[month], most);
      }
    }
    return new Fit(months, Arrays.stream(scores).sum());
  }

  /** A word may be a name, or its start, or go on from it, or be contracted like "Mrz". */
  private static int likeness(String word, List<String> names) {
    int most = 0;
    for (String name : names) {
      int at = name.charAt(0) == word.charAt(0) ? 0 : -1;
      for (int i = 1; i < word.length() && at >= 0; i++) {
        at = name.indexOf(word.charAt(i), at + 1);
      }
      int loose = at >= 0 || (name.length() > 2 && word.startsWith(name)) ? 2 : 0;
      most = Math.max(most, name.equals(word) ? 4 : name.startsWith(word) ? 3 : loose);
    }
    return most;
  }
}
