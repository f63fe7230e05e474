package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One command line, run in this process. */
public record Run(int status, String out, String err) {
  /** Runs words parted by spaces, then some more that may hold spaces, with a cache folder. */
  public static Run of(Path cache, String line, Object... more) {
    return on(false, cache, line, more);
  }

  static Run on(boolean interactive, Path cache, String line, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            interactive,
            Map.of("COINTSIM_CACHE", cache.toString()));
    int status = new Program(terminal).run(words(line, more));
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  static List<String> words(String line, Object... more) {
    return Stream.concat(
            Stream.of(line.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.replaceFirst("^\"(.*)\"$", "$1")),
            Stream.of(more).map(Object::toString))
        .toList();
  }

  /** The output of a run that must have succeeded. */
  public String output() {
    assertThat(status).as(err).isZero();
    return out;
  }

  /** The output as the rows of a CSV that quotes nothing, by the names in its header. */
  public List<Map<String, String>> rows() {
    return rows(output());
  }

  /** The same of any such text. */
  public static List<Map<String, String>> rows(String csv) {
    List<String[]> lines = csv.lines().map(text -> text.split(",", -1)).toList();
    return lines.stream()
        .skip(1)
        .map(
            fields ->
                IntStream.range(0, fields.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> lines.get(0)[i], i -> fields[i])))
        .toList();
  }

  /** Checks for exit status 2, no result, no stack trace, and a message with some phrases. */
  public void assertRefused(String... phrases) {
    assertThat(err)
        .contains("cointsim: error: ")
        .contains(phrases)
        .doesNotContain("Exception", "\tat ");
    assertThat(status).isEqualTo(2);
    assertThat(out).isEmpty();
  }
}
