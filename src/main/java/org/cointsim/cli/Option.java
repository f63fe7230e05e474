package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * A setting that a command declares.
 *
 * @param flag its name on the command line, such as {@code --sample-size}
 * @param value what its value looks like, or empty for a switch
 * @param help what it means
 */
record Option(String flag, String value, String help) {
  /** A command's options, in order. */
  static List<Option> of(Command command) {
    return declaredBy(command.flags());
  }

  /** The options that some objects declare, in order. */
  static List<Option> declaredBy(List<Object> declarations) {
    List<Option> options = new ArrayList<>();
    for (Object flags : declarations) {
      for (Field field : flags.getClass().getDeclaredFields()) {
        Parameter parameter = field.getAnnotation(Parameter.class);
        if (parameter != null) {
          String text = parameter.description();
          int split = field.getType() == boolean.class ? 0 : text.indexOf(' ');
          options.add(
              new Option(
                  parameter.names()[0], text.substring(0, split), text.substring(split).strip()));
        }
      }
    }
    return options;
  }

  /** A flag's name in a config, such as {@code sample_size}. Any other name stays as it is. */
  static String key(String flag) {
    return flag.startsWith("--") ? flag.substring(2).replace('-', '_') : flag;
  }

  /**
   * The one of some keys that is written so, perhaps with its flag's hyphens; or else as written.
   */
  static String known(String written, Collection<String> keys) {
    String plain = written.replace('-', '_');
    return keys.contains(plain) ? plain : written;
  }
}
