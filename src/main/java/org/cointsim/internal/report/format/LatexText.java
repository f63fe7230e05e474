package org.cointsim.internal.report.format;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plain text as LaTeX that pdflatex compiles with no package. */
final class LatexText {
  /** The accents that LaTeX's default fonts have, as combining characters. */
  private static final Pattern ACCENTED =
      Pattern.compile("[A-Za-z][\\x{300}-\\x{304}\\x{306}-\\x{308}\\x{30A}-\\x{30C}\\x{327}]");

  private static final int END_OF_LATIN = 0x180;

  /** What LaTeX reads as it stands, besides ASCII and accented letters. */
  private static final String KNOWN = "ßæÆøØœŒłŁı¡¿£¥€§¶°±×÷µ²³¹¼½¾·–—‘’“”…‰©®™";

  /** Symbols, each followed by its command in mathematics. */
  private static final String SYMBOLS =
      """
      αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu
      νnu ξxi οmathit{o} πpi ρrho ςvarsigma σsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega
      Αmathrm{A} Βmathrm{B} ΓGamma ΔDelta Εmathrm{E} Ζmathrm{Z} Ηmathrm{H} ΘTheta Ιmathrm{I}
      Κmathrm{K} ΛLambda Μmathrm{M} Νmathrm{N} ΞXi Οmathrm{O} ΠPi Ρmathrm{P} ΣSigma Τmathrm{T}
      ΥUpsilon ΦPhi Χmathrm{X} ΨPsi ΩOmega ∆Delta ≥geq ≤leq ≠neq ≈approx ≡equiv ∼sim ∞infty ∑sum
      ∏prod √surd ∂partial ∇nabla ∈in ⊥perp →rightarrow ←leftarrow −mathord{-} «ll »gg
      """;

  private static final Map<Integer, String> MATHEMATICS =
      Stream.of(SYMBOLS.strip().split("\\s+"))
          .collect(
              Collectors.toMap(
                  entry -> entry.codePointAt(0),
                  entry -> "\\ensuremath{\\" + entry.substring(1) + "}"));

  private LatexText() {}

  static String escape(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(LatexText::escape)
        .collect(Collectors.joining());
  }

  private static String escape(int c) {
    String plain = Character.toString(c);
    return switch (c) {
      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + plain;
      // Bare, these would be read as options of the line break before them.
      case '[', '*' -> "{" + plain + "}";
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      default -> c < '~' ? plain : beyondAscii(c, plain);
    };
  }

  /** XeLaTeX and LuaLaTeX get a character that has no command, and pdflatex gets its number. */
  private static String beyondAscii(int c, String plain) {
    if (KNOWN.contains(plain)
        || (c < END_OF_LATIN
            && ACCENTED.matcher(Normalizer.normalize(plain, Normalizer.Form.NFD)).matches())) {
      return plain;
    }
    if (c >= '₀' && c <= '₉') {
      return "\\ensuremath{{}_" + (c - '₀') + "}";
    }
    return MATHEMATICS.getOrDefault(
        c,
        String.format(Locale.ROOT, "\\ifdefined\\Umathcode{%s}\\else{[U+%04X]}\\fi{}", plain, c));
  }
}
