package org.cointsim.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class TextHelpersTest {
  @Property(seed = "1")
  void exactNumbersReadBack(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    assertThat(Double.valueOf(Numbers.exact(value)))
        .isEqualTo(Double.valueOf(value == 0 ? 0 : value));
  }

  @Test
  void everydayNumbersHaveTheFirstRoundingThatReadsBack() {
    Random random = new Random(1);
    for (int i = 0; i < 30_000; i++) {
      double drawn = random.nextGaussian() * Math.pow(10, random.nextInt(23) - 7);
      double value =
          i % 3 == 0
              ? drawn
              : i % 3 == 1 ? (float) drawn : Math.nextAfter(Math.pow(10, i % 20 - 5), drawn);
      BigDecimal expected =
          IntStream.of(15, 16, 17)
              .mapToObj(
                  digits ->
                      new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN)))
              .filter(rounded -> Double.parseDouble(rounded.toString()) == value)
              .findFirst()
              .orElseThrow();
      assertThat(new BigDecimal(Numbers.exact(value))).isEqualByComparingTo(expected);
    }
  }

  @Test
  void numbersAreSpelledPlainly() {
    assertThat(Numbers.exact(1e-4)).isEqualTo("0.0001");
    assertThat(Numbers.exact(2e7)).isEqualTo("20000000");
    assertThat(Numbers.exact(-1.5e-300)).isEqualTo("-1.5e-300");
    assertThat(Numbers.percent(0.07)).isEqualTo("7%");
    assertThat(Numbers.percent(0.5)).isEqualTo("50%");
    assertThat(Numbers.grouped(-123456)).isEqualTo("-123,456");
  }

  @Property(seed = "1", tries = 200)
  void rangesRoundTrip(@ForAll @Size(min = 1) Set<@IntRange(max = 30) Integer> numbers) {
    assertThat(Ranges.parse(Ranges.format(numbers)))
        .containsExactlyElementsOf(new TreeSet<>(numbers));
  }
}
