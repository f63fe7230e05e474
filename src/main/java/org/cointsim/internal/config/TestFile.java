package org.cointsim.internal.config;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.dgp.Dgp;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.io.Digests;
import org.cointsim.internal.language.FileDefinition;
import org.cointsim.internal.language.Script;
import org.cointsim.internal.option.Config;
import org.cointsim.internal.option.Section;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Spelling;

/**
 * A test that a text states.
 *
 * @param name its name in results and in stored files
 * @param origin what messages call the text
 * @param given the text, or nothing for a shipped test, which is read when it is needed
 */
public record TestFile(String name, String origin, String given)
    implements EquationDefinition.Source {
  /** How the name of such a file ends. */
  static final String SUFFIX = ".test.toml";

  private static final int LONGEST = 10_000;
  private static final int DEEPEST = 40;

  /** What parts a stored table's command from the text of its test. */
  private static final String MARK = "\n# The test's definition:\n";

  /** The test of a file. */
  public static TestFile of(Path file) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("(\\.test)?\\.toml$", "");
    String name = stem.replaceAll("[^A-Za-z0-9_-]", "-");
    return new TestFile(
        name.isEmpty() ? "test" : name.substring(0, Math.min(40, name.length())),
        file.toString(),
        Config.text(file, notice -> {}) + "\n");
  }

  /** The one that a stored table with a name and a command carries, if it does. */
  static Optional<TestFile> carried(String name, String command) {
    int mark = command.indexOf(MARK);
    return mark < 0
        ? Optional.empty()
        : Optional.of(new TestFile(name, name + SUFFIX, command.substring(mark + MARK.length())));
  }

  private String text() {
    if (!given.isEmpty()) {
      return given.strip();
    }
    try (InputStream in =
        Objects.requireNonNull(
            TestFile.class.getResourceAsStream("/org/cointsim/tests/" + name + SUFFIX))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String identity() {
    return name + " " + digest();
  }

  @Override
  public String stored(String command) {
    return (given.isEmpty()
            ? command
            : command.replaceFirst(" " + name + " ", " " + name + SUFFIX + " "))
        + MARK
        + text()
        + "\n";
  }

  private String digest() {
    return "d" + Digests.hex(text().getBytes(StandardCharsets.UTF_8)).substring(0, 12);
  }

  @Override
  public EquationDefinition define() {
    String text = text();
    int depth = 0;
    for (int i = 0; i < text.length() && depth <= DEEPEST; i++) {
      depth =
          Math.max(
              0,
              depth
                  + ("[{".indexOf(text.charAt(i)) >= 0
                      ? 1
                      : "]}".indexOf(text.charAt(i)) >= 0 ? -1 : 0));
    }
    if (text.length() > LONGEST || depth > DEEPEST) {
      throw new InvalidInputException(
          origin
              + ": a definition has at most "
              + Numbers.grouped(LONGEST)
              + " characters, and brackets at most "
              + DEEPEST
              + " deep; shorten it");
    }
    return FileDefinition.of(
        this,
        Script.read(new Section(Path.of(origin), "", Config.parse(text, origin))),
        digest(),
        this::process);
  }

  private Dgp process(Map<String, Section.Item> items) {
    items.forEach(
        (key, item) ->
            item.using(
                () -> {
                  if (key.equals("data") || item.value().equals("fitted")) {
                    throw new InvalidInputException(
                        "a definition can read no file; state the process by its parameters");
                  }
                  return Spelling.oneOf("[dgp] key", key, DgpReader.KEYS);
                }));
    DgpKeys keys = new DgpKeys(items, Optional.empty());
    Dgp process = new DgpReader(keys, Path.of(origin), Context.ofLibrary()).read();
    items.forEach(
        (key, item) -> {
          if (!keys.used().contains(key)) {
            throw new InvalidInputException(
                item.origin() + " has no effect on this kind of process; leave it out");
          }
        });
    return process;
  }
}
