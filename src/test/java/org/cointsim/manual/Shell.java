package org.cointsim.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.cointsim.internal.cli.Run;

/** Runs the manual's commands in this process. Their files go to a folder, not the checkout. */
record Shell(Path folder, Path cache) {
  static final String LAUNCHER = "scripts/cointsim";

  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
  private static final Set<String> FILE_OPTIONS =
      Set.of("--out", "--from", "--report", "--charts", "--residuals", "--components");

  /** The standard output of a command, which must succeed. */
  List<String> run(String command) {
    String[] words =
        WORD.matcher(command.replaceFirst("\\s+# .*", ""))
            .results()
            .map(word -> word.group(1) == null ? word.group(2) : word.group(1))
            .toArray(String[]::new);
    if (words[0].equals("head")) {
      int count = Integer.parseInt(words[1].substring(1));
      return Page.read(Path.of(words[2])).text().lines().limit(count).toList();
    }
    assertThat(words)
        .as("a command that can be checked; put any other in an sh or text block")
        .startsWith(LAUNCHER)
        .doesNotContain("|", "<", ">");
    Object[] arguments = new Object[words.length - 1];
    for (int i = 1; i < words.length; i++) {
      arguments[i - 1] = FILE_OPTIONS.contains(words[i - 1]) ? folder.resolve(words[i]) : words[i];
    }
    Run run = Run.of(cache, "", arguments);
    assertThat(run.status()).as("%s%n%s", command, run.err()).isZero();
    return run.out().replace(folder + File.separator, "").lines().toList();
  }
}
