package org.cointsim.internal.data.format;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.cell.Cells;
import org.cointsim.internal.data.cell.Row;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The sheets of an xlsx file, with numbers and dates spelled as text. */
final class Xlsx {
  private static final List<String> AWKWARD = List.of(" t=\"d\"", "<v/>", "<v />", "<v></v>");

  /** The empty value of a formula whose result is not text. */
  private static final Pattern NO_RESULT =
      Pattern.compile("(<c (?![^>]*t=\"str\")[^>]*><f(?:[^>]*/>|[^<]*</f>))(?:<v ?/>|<v></v>)");

  /** A cell of type d, up to any time of midnight. */
  private static final String ISO_DATE =
      "(<c [^>]*t=)\"d\"(?:([^>]*><v>[-\\d]+)T00:00:00(?:\\.0+)?Z?(?=<))?";

  private static final int CHUNK = 1 << 16;
  private static final int OVERLAP = 8;

  private Xlsx() {}

  static <T> T read(byte[] bytes, String name, Formats.Reader<T> reader) throws IOException {
    try (ReadableWorkbook book =
        new ReadableWorkbook(
            new ByteArrayInputStream(mended(bytes, name)), new ReadingOptions(true, false))) {
      ExcelNumbers numbers = new ExcelNumbers(book.isDate1904());
      return reader.read(
          book.getSheets()
              .map(
                  sheet ->
                      new Sheet(
                          sheet.getName(),
                          sheet.getVisibility() == SheetVisibility.VISIBLE,
                          sink -> send(sheet, numbers, sink)))
              .toList());
    }
  }

  private static boolean send(
      org.dhatim.fastexcel.reader.Sheet sheet, ExcelNumbers numbers, Predicate<Row> sink)
      throws IOException {
    try (Stream<Row> rows =
        sheet
            .openStream()
            .map(
                row ->
                    Row.of(
                        row.getRowNum(),
                        row.stream().map(cell -> spell(cell, numbers)).toList()))) {
      return rows.allMatch(sink);
    }
  }

  private static String spell(@Nullable Cell cell, ExcelNumbers numbers) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return numbers.spell(
          number.doubleValue(),
          Objects.requireNonNullElse(cell.getDataFormatId(), 0),
          cell.getDataFormatString());
    }
    return switch (cell.getType()) {
      case ERROR -> Objects.requireNonNullElse(cell.getRawValue(), "#N/A");
      case BOOLEAN -> Boolean.TRUE.equals(cell.getValue()) ? "TRUE" : "FALSE";
      case FORMULA ->
          cell.getText().isEmpty() && cell.getRawValue() == null
              ? Cells.UNCALCULATED
              : cell.getText();
      default -> cell.getText();
    };
  }

  /**
   * The workbook, unless it unpacks to too much. fastexcel fails on cells of type d, and cannot
   * tell a formula with no result from one that gave empty text, so such cells are rewritten.
   */
  private static byte[] mended(byte[] bytes, String name) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      if (zip.getEntry("mimetype") != null || zip.getEntry("xl/workbook.bin") != null) {
        throw new InvalidInputException(
            name + " is an ods or xlsb workbook, which cannot be read; save it as xlsx or CSV");
      }
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      if (!isAwkward(zip, entries, name)) {
        return bytes;
      }
      ByteArrayOutputStream copy = new ByteArrayOutputStream();
      try (ZipOutputStream out = new ZipOutputStream(copy)) {
        out.setLevel(Deflater.BEST_SPEED);
        for (ZipArchiveEntry entry : entries) {
          Limits.requireMemory(name, 5 * entry.getSize(), "save it as CSV");
          String xml =
              new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
          out.putNextEntry(new ZipEntry(entry.getName()));
          out.write(
              NO_RESULT
                  .matcher(xml)
                  .replaceAll("$1")
                  .replaceAll(ISO_DATE, "$1\"str\"$2")
                  .getBytes(StandardCharsets.ISO_8859_1));
        }
      }
      return copy.toByteArray();
    }
  }

  /**
   * Unpacks everything without keeping it, because the sizes that an archive states may be wrong.
   */
  private static boolean isAwkward(ZipFile zip, List<ZipArchiveEntry> entries, String name)
      throws IOException {
    Limits.requireUnpacked(name, entries.stream().mapToLong(ZipEntry::getSize).sum());
    boolean awkward = false;
    byte[] chunk = new byte[OVERLAP + CHUNK];
    for (ZipArchiveEntry entry : entries) {
      try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        long size = 0;
        for (int read = CHUNK; read == CHUNK && size <= entry.getSize(); size += read) {
          System.arraycopy(chunk, CHUNK, chunk, 0, OVERLAP);
          read = in.readNBytes(chunk, OVERLAP, CHUNK);
          String text = new String(chunk, 0, OVERLAP + read, StandardCharsets.ISO_8859_1);
          awkward = awkward || AWKWARD.stream().anyMatch(text::contains);
        }
        if (size != entry.getSize() || in.getChecksum().getValue() != entry.getCrc()) {
          throw new IOException(entry + " is damaged");
        }
      }
    }
    return awkward;
  }
}
