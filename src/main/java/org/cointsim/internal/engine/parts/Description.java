package org.cointsim.internal.engine.parts;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cointsim.internal.engine.Decoder;
import org.cointsim.internal.engine.Encoder;
import org.cointsim.internal.text.Recipe;

/**
 * What a stored part says of its run.
 *
 * @param identity everything that decides the run's digits and nothing else, by names that a user
 *     understands
 * @param layout what the command needs, beside the tally, to make the result
 * @param origin how it was asked for, which is no part of its identity
 */
@SuppressWarnings("ArrayRecordComponent")
public record Description(Map<String, String> identity, byte[] layout, Recipe origin) {
  /** The name in an identity of the version of the code that makes the draws. */
  public static final String SAMPLER_VERSION = "sampler version";

  /** The name in an identity of what a study compares its statistics with. */
  public static final String CRITICAL_VALUES = "statistics or critical values";

  private static final int LONGEST_SHOWN = 40;

  static Description read(Decoder in) {
    Description read =
        new Description(
            in.texts(), in.bytes(), new Recipe(in.list(in::text), in.texts(), in.texts()));
    Decoder.require(!read.origin.command().isEmpty(), "it names no command");
    return read;
  }

  void write(Encoder out) {
    out.texts(identity).bytes(layout);
    out.list(origin.command(), out::text).texts(origin.settings()).texts(origin.configs());
  }

  /** The same description, less one name of the identity. */
  Description without(String name) {
    Map<String, String> rest = new LinkedHashMap<>(identity);
    rest.remove(name);
    return new Description(rest, layout, origin);
  }

  /** How this run differs from another, such as {@code seed 2, not 1}; empty if it is the same. */
  Optional<String> differenceFrom(Description other) {
    if (!origin.name().equals(other.origin.name())) {
      return Optional.of(difference("command", origin.name(), other.origin.name()));
    }
    return Stream.concat(identity.keySet().stream(), other.identity.keySet().stream())
        .distinct()
        .filter(name -> !Objects.equals(identity.get(name), other.identity.get(name)))
        .limit(3)
        .map(
            name ->
                difference(
                    name,
                    identity.getOrDefault(name, "none"),
                    other.identity.getOrDefault(name, "none")))
        .reduce((first, second) -> first + "; " + second);
  }

  private static String difference(String name, String here, String there) {
    return Math.max(here.length(), there.length()) > LONGEST_SHOWN
        ? "other " + name
        : name + " " + here + ", not " + there;
  }
}
