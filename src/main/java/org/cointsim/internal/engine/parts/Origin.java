package org.cointsim.internal.engine.parts;

import java.util.List;
import java.util.Map;
import org.cointsim.internal.engine.Decoder;
import org.cointsim.internal.engine.Encoder;

/**
 * How a run was asked for. None of it is part of the run's identity.
 *
 * @param line the command line's words, from the command's name
 * @param settings the options, by their config keys
 * @param configs the text of each config that was read, by its name
 */
public record Origin(List<String> line, Map<String, String> settings, Map<String, String> configs) {
  static Origin read(Decoder in) {
    Origin origin = new Origin(in.list(in::text), in.texts(), in.texts());
    Decoder.require(!origin.line.isEmpty(), "it names no command");
    return origin;
  }

  void write(Encoder out) {
    out.list(line, out::text).texts(settings).texts(configs);
  }

  /** The command, which knows how to read the run's layout and tally. */
  public String command() {
    return line.get(0);
  }
}
