package org.cointsim.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.io.OutputFile;
import org.cointsim.internal.method.johansen.TabulatedJohansen;
import org.cointsim.model.Case;
import org.cointsim.model.Statistic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableFileTest {
  private static final Path FIXTURE = Path.of("src/test/resources/fixtures/table-v1-legendre.h5");

  @TempDir Path folder;

  private static List<Distribution> read(byte[] bytes) {
    return TableFile.read(bytes, "t.h5", "johansen", Tests.tabulated("johansen"));
  }

  private static List<Object> content(List<Distribution> rows) {
    return rows.stream()
        .<Object>map(
            row ->
                List.of(
                    row.key(),
                    row.provenance(),
                    row.mean(),
                    row.variance(),
                    Arrays.deepToString(
                        new double[][] {
                          row.stored().probabilities, row.stored().values, row.stored().errors
                        })))
        .toList();
  }

  /** Expected: what h5py reads from the fixture. */
  @Test
  void formatVersionOneOpensWhole() {
    List<Distribution> rows = TableFile.read(FIXTURE, Tests.tabulated("johansen"));
    assertThat(rows).hasSize(4);
    Distribution last = rows.get(3);
    assertThat(last.key()).isEqualTo(TabulatedJohansen.key(Statistic.MAXEIG, Case.RTREND, 2, 1));
    assertThat(last.provenance()).isEqualTo(new Provenance(5000, 7, "legendre", 20, 0, 1));
    assertThat(
            List.of(
                last.criticalValue(0.05), last.standardError(0.05), last.mean(), last.variance()))
        .containsExactly(
            22.331835937499996, 0.22515532473856295, 14.1473818359375, 20.561444278562732);
  }

  @Test
  void writingAndReadingLosesNothingAndLeavesNothing() throws IOException {
    List<Distribution> rows = TableFile.read(FIXTURE, Tests.tabulated("johansen"));
    Path file = Files.write(folder.resolve("t.h5"), new byte[1_000_000]);
    TableFile.write(OutputFile.prepare("the test", file, true), rows, "a command");
    assertThat(content(TableFile.read(file, Tests.tabulated("johansen")))).isEqualTo(content(rows));
    assertThat(Files.size(file)).isLessThan(100_000);
    assertThat(folder.toFile().list()).containsExactly("t.h5");
    assertThat(TableFile.read(file, Tests.tabulated("adf"))).isEmpty();
  }

  @Test
  void aFailedWriteKeepsTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("t.h5"), "old");
    assertThatThrownBy(
            () ->
                OutputFile.prepare("the test", file, true)
                    .write(
                        temporary -> {
                          Files.writeString(temporary, "half");
                          throw new IOException("disk full");
                        }))
        .hasMessage("disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("t.h5");
  }

  @Test
  void everyTruncationIsNamed() throws IOException {
    byte[] bytes = Files.readAllBytes(FIXTURE);
    for (int length = bytes.length - 1; length >= 0; length -= length < 200 ? 1 : 97) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertThatThrownBy(() -> read(cut))
          .as("%d bytes", length)
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("truncated");
    }
  }

  @Test
  void noChangedByteGivesOtherNumbers() throws IOException {
    byte[] bytes = Files.readAllBytes(FIXTURE);
    List<Object> expected = content(read(bytes));
    int refused = 0;
    for (int at = 0; at < bytes.length; at += 7) {
      byte[] changed = bytes.clone();
      changed[at] ^= 0x41;
      try {
        assertThat(content(read(changed))).as("byte %d", at).isEqualTo(expected);
      } catch (InvalidInputException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(bytes.length / 8);
  }

  @Test
  void foreignAndNewerFilesGetTheirOwnMessages() {
    assertThatThrownBy(() -> read("a,b\n1,2\n".getBytes(StandardCharsets.UTF_8)))
        .hasMessageContaining("not an HDF5 file");
    assertThatThrownBy(() -> TableFile.read(hdf("weather", 1), Tests.tabulated("johansen")))
        .hasMessageContaining("HDF5 of another kind");
    assertThatThrownBy(
            () ->
                TableFile.read(
                    hdf("cointsim-table", TableFile.FORMAT_VERSION + 1),
                    Tests.tabulated("johansen")))
        .hasMessageContaining("upgrade cointsim");
  }

  private Path hdf(String format, int version) {
    Path file = folder.resolve(format + ".h5");
    try (WritableHdfFile hdf = HdfFile.write(file)) {
      hdf.putAttribute("format", format);
      hdf.putAttribute("format_version", version);
      hdf.putDataset("numbers", new int[] {1, 2});
    }
    return file;
  }
}
