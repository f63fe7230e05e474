package org.cointsim.internal.simulate.cell;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.table.Parameter;

/**
 * A parameter of a test's tables as a type, with the codec that spells it in keys, files and
 * options.
 *
 * @param dimension how users ask for it
 * @param decoder its value from its text
 * @param encoder the reverse, which throws {@link InvalidInputException} for a bad value
 * @param <T> its type
 */
public record Coded<T>(
    Dimension dimension, Function<String, T> decoder, Function<T, String> encoder) {
  /** The parameter. */
  public Parameter parameter() {
    return dimension.parameter();
  }

  /** The option that sets it. */
  public Option<List<String>> option() {
    return dimension.options().get(0);
  }

  /** Its value among some parameters. */
  public T in(Map<Parameter, String> parameters) {
    return decoder.apply(parameters.getOrDefault(parameter(), Dimension.ABSENT));
  }

  /** Its value in some settings. */
  public T in(Settings settings) {
    return dimension
        .given(settings)
        .map(values -> decoder.apply(values.get(0)))
        .orElseGet(() -> decoder.apply(dimension.usual().get(0)));
  }

  /** A value, as its option holds it. */
  public List<String> spell(T value) {
    return List.of(encoder.apply(value));
  }
}
