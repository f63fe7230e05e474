package org.cointsim.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.cointsim.internal.text.Version;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Checks that every library in the runnable jar has its notice, and its licence in the archive. */
class NoticesIT {
  private static final Page NOTICE = Page.read(Path.of("NOTICE.md"));
  private static final Pattern LEGAL =
      Pattern.compile("(?i)(META-INF/)?[^/]*(licen[cs]e|notice)[^/]*");

  /** The entries of each library whose classes are in the runnable jar, by its artifact's name. */
  private static final Map<String, List<String>> BUNDLED = new TreeMap<>();

  @BeforeAll
  static void findTheBundledLibraries() {
    Set<String> unexplained = new HashSet<>(entries(Path.of("target/cointsim.jar")));
    assertThat(unexplained).contains("META-INF/THIRD-PARTY.md");
    unexplained.removeIf(entry -> !entry.endsWith(".class") || entry.startsWith("org/cointsim/"));
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path path = Path.of(jar);
      if (jar.endsWith(".jar") && !path.getFileName().toString().startsWith("cointsim")) {
        List<String> entries = entries(path);
        if (unexplained.removeAll(new HashSet<>(entries))) {
          // Maven keeps a jar in ARTIFACT/VERSION.
          BUNDLED.put(path.getName(path.getNameCount() - 3).toString(), entries);
        }
      }
    }
    assertThat(unexplained).as("classes of no known library").isEmpty();
  }

  @Test
  void theNoticeListsExactlyTheBundledLibraries() {
    assertThat(
            NOTICE
                .find("(?m)^\\| [^|`]+ \\| `([^|]+)` \\| \\w")
                .flatMap(Pattern.compile("`, `")::splitAsStream))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(BUNDLED.keySet());
  }

  @Test
  void theArchiveHasEveryLibrarysLicence() {
    String root = "cointsim-" + Version.current();
    List<String> archive = entries(Path.of("target", root + "-bin.zip"));
    assertThat(archive).contains(root + "/NOTICE.md", root + "/CITATION.cff");
    List<String> texts = NOTICE.find("(?m)^This applies to (.+)").toList();
    BUNDLED.forEach(
        (artifact, entries) -> {
          List<String> own = entries.stream().filter(LEGAL.asMatchPredicate()).toList();
          own.forEach(
              file -> assertThat(archive).contains(root + "/licenses/" + artifact + "/" + file));
          String name = "`" + artifact + "`";
          if (own.isEmpty() && NOTICE.find("(" + name + "[^|]*\\| Apache-2.0)").count() == 0) {
            assertThat(texts).as("a text for " + name).anyMatch(line -> line.contains(name));
          }
        });
  }

  @Test
  void everyExampleDataSetHasItsCredit() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("examples"))) {
      assertThat(files.map(file -> file.getFileName().toString()).filter(f -> f.endsWith(".csv")))
          .isNotEmpty()
          .allMatch(file -> NOTICE.text().contains("`" + file + "`"));
    }
  }

  private static List<String> entries(Path file) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
