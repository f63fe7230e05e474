package org.cointsim.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ExactSumTest {
  @Property(tries = 200, seed = "1")
  void isExactInAnyOrderAndSplit(@ForAll long seed) {
    Random random = new Random(seed);
    List<Double> values =
        new ArrayList<>(List.of(Double.MIN_VALUE, -0.0, Double.MAX_VALUE, -Double.MAX_VALUE));
    random
        .ints(20, -1070, 1000)
        .forEach(
            exponent -> {
              double huge = Math.scalb(random.nextGaussian(), exponent);
              Collections.addAll(values, huge, -huge, random.nextGaussian());
            });
    Collections.shuffle(values, random);
    ExactSum[] parts = {new ExactSum(), new ExactSum()};
    values.forEach(value -> parts[random.nextInt(2)].add(value));
    parts[0].merge(parts[1]);
    assertThat(parts[0].value())
        .isEqualByComparingTo(
            values.stream()
                .map(BigDecimal::new)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .round(MathContext.DECIMAL128));
  }
}
