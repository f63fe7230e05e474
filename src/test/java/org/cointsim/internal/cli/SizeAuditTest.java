package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The quick slice of the audit in docs/validation/size.md. */
@Tag("slow")
class SizeAuditTest {
  @TempDir Path folder;

  @Test
  void eachTestHasTheRightSizeOrNamesAMethodThatHas() throws IOException {
    Processes processes = new Processes(folder);
    processes.assumeInstalled(Processes.PYTHON, "-c", "import tomllib");
    Path arguments = folder.resolve("java.options");
    Files.writeString(
        arguments,
        "--add-modules=jdk.incubator.vector -cp \"%s\" org.cointsim.cli.Main"
            .formatted(
                String.join(
                    ":",
                    List.of(System.getProperty("java.class.path").split(":", -1)).stream()
                        .map(entry -> Path.of(entry).toAbsolutePath().toString())
                        .toList())));
    Path out = folder.resolve("audit.csv");

    Run run =
        processes.run(
            List.of(
                "/usr/bin/env",
                "COINTSIM='" + Processes.JAVA + "' '@" + arguments + "'",
                Processes.PYTHON,
                Path.of("scripts/audit-size").toAbsolutePath().toString(),
                "--check",
                "--out",
                out.toString(),
                "quick"));

    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(run.err()).isEmpty();
    List<Map<String, String>> cells = Run.rows(Files.readString(out));
    assertThat(cells).hasSizeGreaterThan(40);
    assertThat(cells.stream().map(cell -> cell.get("verdict")))
        .contains("right", "remedied", "no remedy");
  }
}
