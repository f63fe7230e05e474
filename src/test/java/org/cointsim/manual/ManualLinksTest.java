package org.cointsim.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cointsim.internal.text.Version;
import org.junit.jupiter.api.Test;

/** Checks that whatever the manual points to exists. */
class ManualLinksTest {
  /** The last author and the year of "Park (1992)", "Park's (1992)", "(Park 1992)" and the like. */
  private static final String CITATION =
      "\\b([A-Z][A-Za-z-]+(?:'s)?\\s+(?:\\((?=\\d{4}[ab]?[),])|(?=\\d{4}[ab]?[);]))(?:19|20)\\d\\d)";

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    assertThat(Page.all().flatMap(page -> page.links().stream())).hasSizeGreaterThan(100);
    assertThat(
            Page.all()
                .flatMap(
                    page ->
                        page.links().stream()
                            .filter(link -> !works(page, link))
                            .map(link -> page + ": " + link)))
        .isEmpty();
  }

  @Test
  void theIndexListsEveryPage() throws IOException {
    Page index = Page.read(Path.of("docs/README.md"));
    assertThat(index.links().stream().map(index::target))
        .containsAll(
            Page.all()
                .map(Page::path)
                .filter(path -> path.startsWith("docs") && !path.equals(index.path()))
                .toList());
  }

  @Test
  void theIndexOfAFolderListsAllThatItHolds() throws IOException {
    for (String folder : List.of("configs", "scripts")) {
      try (Stream<Path> entries = Files.list(Path.of(folder))) {
        assertThat(Page.read(Path.of(folder, "README.md")).find("`([^`]+)`"))
            .as("the index of " + folder)
            .containsAll(
                entries
                    .map(entry -> entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
                    .filter(name -> !name.matches("README.md|__pycache__/|\\..*"))
                    .toList());
      }
    }
  }

  @Test
  void thePagesThatSourcesMentionExist() throws IOException {
    Pattern mention = Pattern.compile("\\bdocs/[\\w/-]+\\.md");
    try (Stream<Path> files = Files.walk(Path.of("src"));
        Stream<Path> scripts = Files.walk(Path.of("scripts"));
        Stream<Path> configs = Files.walk(Path.of("configs"))) {
      assertThat(
              Stream.of(files, scripts, configs)
                  .flatMap(paths -> paths)
                  .filter(Files::isRegularFile)
                  .filter(path -> path.toString().matches(".*\\.(java|py|R|toml)|scripts[^.]*"))
                  .flatMap(path -> mention.matcher(Page.read(path).text()).results())
                  .map(MatchResult::group)
                  .distinct())
          .isNotEmpty()
          .allMatch(page -> Files.exists(Path.of(page)));
    }
  }

  @Test
  void theBibliographyHasEveryCitedWork() throws IOException {
    List<String> works =
        Page.read(Path.of("docs/reference/bibliography.md"))
            .find("(?m)^- (.+? \\(\\d{4})")
            .toList();
    assertThat(Page.all().flatMap(page -> page.find(CITATION)).distinct())
        .hasSizeGreaterThan(40)
        .allMatch(
            cited -> {
              String author = cited.replaceFirst("(?s)['\\s].*", "");
              String year = cited.substring(cited.length() - 4);
              return works.stream().anyMatch(w -> w.contains(author + ",") && w.endsWith(year));
            });
  }

  @Test
  void theCitationAndTheInstructionsNameThisVersion() {
    assertThat(Path.of("CITATION.cff"))
        .content()
        .contains("\nversion: " + Version.current() + "\n");
    assertThat(Path.of("docs/start/installing.md"))
        .content()
        .contains("cointsim-" + Version.current() + "-bin.tar.gz");
  }

  private static boolean works(Page page, String link) {
    Path target = page.target(link);
    return Files.exists(target)
        && (!link.contains("#")
            || Page.read(target).anchors().contains(link.substring(link.indexOf('#') + 1)));
  }
}
