package org.cointsim.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.cointsim.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 + 2 * 3|7",
        "-2^2|-4",
        "2^3^2|512",
        "2^-1|0.5",
        "8 / 4 / 2|1",
        "1 - -x|4",
        "x >= 3|1",
        "1 + 1 != 2|0",
        "cos(pi) * pos(-x) + neg(-1.5e1)|-15"
      })
  void hasTheUsualPrecedence(String text, double value) {
    assertThat(Expression.parse(text).value(name -> 3)).isEqualTo(value);
  }

  @Test
  void aGivenNameMayHoldAnyCharacters() {
    assertThat(Expression.parse("d(S&P 500 (real))(-1)", List.of("S&P", "s&p 500 (real)")).names())
        .containsExactly("d", "S&P 500 (real)");
  }

  @Test
  void refusesWhatIsLongOrDeep() {
    assertThatThrownBy(() -> Expression.parse("(".repeat(200) + "1" + ")".repeat(200)))
        .hasMessageContaining("nested");
    assertThatThrownBy(() -> Expression.parse("1+".repeat(400) + "1"))
        .hasMessageContaining("characters");
  }

  @Test
  void anyTextIsRefusedOrReadsBackFromItsOwnSpelling() {
    String[] tokens = "x y d log pi 1 2.5 1e999 - + * / ^ ( ( ) ) , < >= == ! . é \" $".split(" ");
    Random random = new Random(1);
    int read = 0;
    for (int i = 0; i < 20_000; i++) {
      String text =
          random
              .ints(1 + random.nextInt(9), 0, tokens.length)
              .mapToObj(k -> tokens[k])
              .collect(Collectors.joining(random.nextBoolean() ? " " : ""));
      Expression tree;
      try {
        tree = Expression.parse(text);
      } catch (InvalidInputException e) {
        assertThat(e).hasMessageContaining("; ");
        continue;
      }
      assertThat(Expression.parse(tree.toString())).as(text).isEqualTo(tree);
      read++;
    }
    assertThat(read).isGreaterThan(500);
  }
}
