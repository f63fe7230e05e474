package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code generate --samples}. */
class SamplesTest {
  private static final String GENERATE = "generate configs/johansen-size.toml --cell 2 ";

  @TempDir Path folder;

  private List<String> lines(String options) {
    return Run.of(folder, GENERATE + options).output().lines().toList();
  }

  @Test
  void eachSampleIsTheReplicationOfItsNumber() {
    List<String> many = lines("--replication 200 --samples 900");
    for (int replication : List.of(200, 201, 256, 257, 1000, 1001, 1024, 1025, 1099)) {
      List<String> one = lines("--replication " + replication);
      assertThat(many.get(0)).isEqualTo("replication," + one.get(0));
      assertThat(many.stream().filter(line -> line.startsWith(replication + ",")))
          .containsExactlyElementsOf(
              one.stream().skip(1).map(line -> replication + "," + line).toList());
    }
  }

  @Test
  void anArrayHasTheNumbersOfTheCsv() throws IOException {
    Path file = folder.resolve("samples.npy");
    Run.of(folder, GENERATE + "--samples 3 --out", file).output();
    List<String[]> rows = lines("--samples 3").stream().skip(1).map(l -> l.split(",")).toList();
    byte[] bytes = Files.readAllBytes(file);
    assertThat(new String(bytes, 0, 128, StandardCharsets.ISO_8859_1))
        .contains("(3, " + rows.size() / 3 + ", " + (rows.get(0).length - 1) + ")");
    ByteBuffer numbers = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(128);
    for (String[] row : rows) {
      for (int c = 1; c < row.length; c++) {
        assertThat(numbers.getDouble()).isEqualTo(Double.parseDouble(row[c]));
      }
    }
    assertThat(numbers.remaining()).isZero();
  }
}
