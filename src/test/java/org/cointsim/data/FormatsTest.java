package org.cointsim.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.DataFile;
import org.cointsim.internal.data.Piped;
import org.cointsim.internal.data.ReadOptions;
import org.cointsim.internal.data.format.Limits;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The files in resources/formats hold the first 20 rows of examples/denmark.csv, as pandas 1.5,
 * xlwt 1.3 and gretl wrote them. Stata's also have a column of each type, and a last row with no
 * values.
 */
class FormatsTest {
  private static final Path FORMATS = Path.of("src/test/resources/formats");
  private static final Series DENMARK = Series.read(Path.of("examples/denmark.csv")).slice(0, 20);

  private static Series read(byte[] bytes) {
    return DataFile.read(
            List.of(Path.of("")), Piped.of(new ByteArrayInputStream(bytes)), ReadOptions.DEFAULTS)
        .select(List.of(), List.of());
  }

  private static byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(FORMATS.resolve(name));
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static byte[] repeated(byte[] bytes, int times) {
    ByteBuffer all = ByteBuffer.allocate(bytes.length * times);
    IntStream.range(0, times).forEach(i -> all.put(bytes));
    return all.array();
  }

  @ParameterizedTest
  @CsvSource({
    "denmark-114.dta, 1974Q2",
    "denmark-117.dta, 1974-04-01",
    "denmark-118.dta, 1974Q2",
    "denmark-119.dta, 1974-04-01",
    "denmark.xls, 1974-04-01",
    "denmark.gdt, 1974Q2"
  })
  void aFormatHoldsTheSameNumbersPackedOrNot(String name, String second) throws IOException {
    for (Series data : List.of(read(bytes(name)), read(gzip(bytes(name))))) {
      assertThat(data.names()).startsWith("LRM", "LRY", "IBO", "IDE");
      DENMARK
          .names()
          .forEach(each -> assertThat(data.column(each)).containsExactly(DENMARK.column(each)));
      assertThat(data.label(1)).isEqualTo(second);
      if (name.endsWith("dta")) {
        assertThat(data.names().stream().skip(4).map(each -> data.column(each)[0]))
            .containsExactly(-3.0, -900.0, -300_000.0, -0.375);
      }
    }
  }

  @Test
  void anOldWorkbookPacksSomeNumbers() {
    ReadOptions sheet =
        new ReadOptions(
            ReadOptions.Decimal.DETECT,
            "packed",
            "",
            "",
            "",
            ReadOptions.Missing.REFUSE,
            List.of(),
            ReadOptions.Layout.PLAIN);
    Series data = DataFile.read(FORMATS.resolve("denmark.xls"), sheet).select(List.of(), List.of());
    assertThat(data.column("a")).containsExactly(-7, 12, 3);
    assertThat(data.column("b")).containsExactly(1.25, -0.07, 1e12);
  }

  @ParameterizedTest
  @CsvSource({
    "5, 2021-01-07, 2021-01-11",
    "6, 2021-01-08, 2021-01-11",
    "52, 2021/01/07, 2021-01-21",
    "12, 1999:11, 2000M1",
    "1, 1999, 2001"
  })
  void gretlsDatesFollowFromItsFirst(int frequency, String start, String third) {
    String xml =
        "<gretldata frequency='"
            + frequency
            + "' startobs='"
            + start
            + "' type='time-series'><variables><variable name='a'/></variables>"
            + "<observations count='3'><obs>1.5</obs><obs>1.234</obs><obs>7</obs></observations></gretldata>";
    assertThat(read(xml.getBytes(StandardCharsets.UTF_8)).label(2)).isEqualTo(third);
  }

  @ParameterizedTest
  @CsvSource({
    "PAR1\025\004x, Parquet",
    "ARROW1\0\0x, Feather",
    "$FL2@(#)\2x, SPSS",
    "BZh91AY&SY\2x, bzip2",
    "<!DOCTYPE html>, web page",
    "[{\"a\": 1}], JSON"
  })
  void anotherFormatIsNamed(String head, String name) {
    assertThatThrownBy(() -> read(head.getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageContaining(name)
        .hasMessageContaining("; ");
  }

  @Test
  void theLimitsHoldForWhatAFileStates() throws IOException {
    byte[] stata = bytes("denmark-114.dta");
    ByteBuffer.wrap(stata).putInt(6, 20_000_000);
    assertThatThrownBy(() -> read(stata)).hasMessageContaining("100,000,000 cells");
    byte[] book = Files.readAllBytes(Path.of("src/test/resources/cases/plain.xlsx"));
    int directory = new String(book, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 1_100_000_000);
    assertThatThrownBy(() -> read(book)).hasMessageContaining("unpacks to over 1000 MB");
    assertThatThrownBy(() -> Limits.requireMemory("a screen", Long.MAX_VALUE, "shrink it"))
        .hasMessageContaining("a screen needs about")
        .hasMessageNotContaining("-Xmx");
  }

  @Test
  @Tag("slow")
  void theLimitsHoldAfterUnpacking() throws IOException {
    byte[] megabyte =
        gzip(("1,".repeat(511) + "1\n").repeat(1024).getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(() -> read(repeated(megabyte, 1001)))
        .hasMessageContaining("unpacks to over 1000 MB");
    assertThatThrownBy(() -> read(repeated(megabyte, 200)))
        .hasMessageContaining("100,000,000 cells");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "denmark-114.dta",
        "denmark-118.dta",
        "denmark.xls",
        "denmark.gdt",
        "../cases/iso-date-cells.xlsx",
        "../cases/yfinance-two.csv",
        "../cases/years-across.csv"
      })
  void damageGivesAMessageOrData(String name) throws IOException {
    byte[] whole = bytes(name);
    assertThatThrownBy(() -> read(Arrays.copyOf(gzip(whole), 200)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("cut short");
    if (!name.endsWith("csv")) {
      assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length * 9 / 10 - 10)))
          .isInstanceOf(InvalidInputException.class);
    }
    Random random = new Random(1);
    for (int trial = 0; trial < Integer.getInteger("trials", 60); trial++) {
      byte[] damaged =
          Arrays.copyOf(whole, trial % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
      for (int changes = trial % 5; changes > 0; changes--) {
        damaged[
                random.nextInt(
                    random.nextBoolean() ? Math.min(200, damaged.length) : damaged.length)] =
            random.nextBoolean() ? (byte) random.nextInt() : whole[random.nextInt(whole.length)];
      }
      try {
        Series data = read(damaged);
        data.names()
            .forEach(
                each ->
                    assertThat(Arrays.stream(data.column(each)).allMatch(Double::isFinite))
                        .isTrue());
      } catch (InvalidInputException e) {
        assertThat(e.getMessage()).contains("; ").doesNotContain("Exception");
      }
    }
  }
}
