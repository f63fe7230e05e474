package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import org.cointsim.internal.cli.golden.Fields;
import org.cointsim.internal.cli.golden.Golden;
import org.junit.jupiter.api.Test;

/** Holds the answers of a batch to those of each release that had one. */
class ReleasedBatchTest extends Batches {
  @Test
  void answersKeepEverything() {
    List<String> now = printed(Golden.read(Golden.FOLDER.resolve("requests.jsonl")));
    assertThat(Golden.releases().stream().map(release -> release.resolve("answers.jsonl")))
        .filteredOn(Files::exists)
        .isNotEmpty()
        .allSatisfy(
            file -> {
              List<String> pinned = Golden.read(file).lines().toList();
              for (int i = 0; i < pinned.size(); i++) {
                // Prose may be reworded, and names the version.
                assertThat(Fields.ofJson(pinned.get(i)).lostIn(Fields.ofJson(now.get(i))).keySet())
                    .allMatch(
                        place -> place.matches(".*/(cointsim_version|error|notices/.+|source/.+)"));
              }
            });
  }
}
