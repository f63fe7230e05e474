package org.cointsim.data.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.Remedy;
import org.cointsim.internal.Spelling;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an xlsx file, with numbers and dates spelled as text. */
final class Workbook {
  /** The built-in formats that show a date. */
  private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17, 22);

  private final Map<String, Boolean> showsDate = new HashMap<>();

  private Workbook() {}

  /** Sends the rows of a sheet, or of the first visible one if the name is empty, to the sink. */
  static void read(
      byte[] bytes, String name, String sheetName, Consumer<String> notices, Consumer<Row> sink) {
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false))) {
      Sheet sheet = choose(book.getSheets().toList(), sheetName, notices);
      Workbook speller = new Workbook();
      try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
        rows.forEach(
            row -> sink.accept(Row.of(row.getRowNum(), row.stream().map(speller::spell).toList())));
      }
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InvalidInputException(
          name
              + " is a zip archive but not a readable xlsx workbook; unpack it, or save it again as xlsx or CSV",
          e);
    }
  }

  private static Sheet choose(List<Sheet> sheets, String wanted, Consumer<String> notices) {
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    if (!wanted.isEmpty()) {
      return sheets.stream()
          .filter(sheet -> sheet.getName().equalsIgnoreCase(wanted))
          .findFirst()
          .orElseThrow(() -> Spelling.unknown("sheet", wanted, names));
    }
    Sheet first =
        sheets.stream()
            .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
            .findFirst()
            .orElse(sheets.get(0));
    if (sheets.size() > 1) {
      notices.accept(
          "read the sheet "
              + Row.quoted(first.getName())
              + " of "
              + Names.listed(names)
              + "; "
              + Remedy.OTHER_SHEET);
    }
    return first;
  }

  private String spell(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return isDate(cell)
          ? date(cell, number)
          : unmistakable(number.stripTrailingZeros().toPlainString());
    }
    return switch (cell.getType()) {
      case ERROR -> Objects.requireNonNullElse(cell.getRawValue(), "#N/A");
      case BOOLEAN -> Boolean.TRUE.equals(cell.getValue()) ? "TRUE" : "FALSE";
      case FORMULA ->
          cell.getText().isEmpty() && cell.getRawValue() == null
              ? "a formula with no saved result"
              : cell.getText();
      default -> cell.getText();
    };
  }

  /** A sheet's 1.234 is never a thousand and more; a fourth decimal says so. */
  private static String unmistakable(String number) {
    return number.indexOf('.') == number.length() - 4 && number.contains(".")
        ? number + "0"
        : number;
  }

  private static String date(Cell cell, BigDecimal serial) {
    LocalDateTime time =
        cell.getType() == CellType.NUMBER
            ? cell.asDate()
            : LocalDate.of(1899, 12, 30)
                .atStartOfDay()
                .plusSeconds(Math.round(serial.doubleValue() * 86_400));
    return time.toLocalTime().toNanoOfDay() == 0 ? time.toLocalDate().toString() : time.toString();
  }

  private boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    return (id != null && DATE_FORMATS.contains(id))
        || (format != null
            && showsDate.computeIfAbsent(
                format,
                f -> f.replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "").matches("(?is).*[dy].*")));
  }
}
