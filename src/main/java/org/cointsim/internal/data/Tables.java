package org.cointsim.internal.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.cell.Cells;
import org.cointsim.internal.data.cell.Row;
import org.cointsim.internal.data.format.Delimiter;
import org.cointsim.internal.data.format.Formats;
import org.cointsim.internal.data.format.Sheet;
import org.cointsim.internal.data.format.TextFile;
import org.cointsim.internal.text.Remedy;
import org.cointsim.internal.text.Spelling;

/** Opens a file of any format and layout as one table, with a column for each series. */
final class Tables {
  /** A sheet with fewer numbers near its top is a cover or a list of contents. */
  private static final int FEWEST_NUMBERS = 8;

  private final String name;
  private final ReadOptions options;
  private final List<String> notices = new ArrayList<>();

  private Tables(String name, ReadOptions options) {
    this.name = name;
    this.options = options;
  }

  static RawTable read(byte[] packed, String name, ReadOptions options) {
    byte[] bytes = Formats.unpacked(packed, name);
    Tables tables = new Tables(name, options);
    return tables.wide(
        Formats.open(bytes, name, tables::ofSheets).orElseGet(() -> tables.ofText(bytes)));
  }

  /** The table of some rows in memory, of which the first holds the names. */
  static RawTable read(Sheet.Rows rows, String name, ReadOptions options) {
    Tables tables = new Tables(name, options);
    try {
      return tables.wide(tables.ofSheets(List.of(new Sheet("", true, rows))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A column for each series, and a row for each date of one frequency. */
  private RawTable wide(RawTable read) {
    return RawTable.orChoose(
        read.choice,
        () -> {
          RawTable table = MixedRows.chosen(Grid.unrolled(read, options), options);
          table = options.layout().longForm().isEmpty() ? table : LongForm.widened(table, options);
          MissingCodes.blank(table, options.missingCodes());
          return table;
        });
  }

  private RawTable ofText(byte[] bytes) {
    requireNoSheet();
    TextFile text = TextFile.of(bytes, name, notices::add);
    Delimiter delimiter = Delimiter.detect(text);
    TableBuilder builder =
        new TableBuilder(name, delimiter, text.lines(), options.layout().transpose(), notices);
    Stacked stacked = new Stacked(name, builder, options.layout().table());
    delimiter.read(text, name, stacked);
    return stacked.finish();
  }

  private RawTable ofSheets(List<Sheet> sheets) throws IOException {
    TableBuilder builder =
        new TableBuilder(name, Delimiter.TAB, 0, options.layout().transpose(), notices);
    if (sheets.get(0).name().isEmpty()) {
      requireNoSheet();
      builder.expectNamesFirst();
    }
    Stacked stacked = new Stacked(name, builder, options.layout().table());
    Sheet.Rows rows = choose(sheets).rows();
    rows.send(
        row -> {
          stacked.accept(row);
          return true;
        });
    RawTable table = stacked.finish();
    for (int c = 0; c < table.columns.size(); c++) {
      table.columns.get(c).label(rows.valueLabels(c));
    }
    return table;
  }

  private void requireNoSheet() {
    if (!options.sheet().isEmpty()) {
      throw new InvalidInputException(name + " is not a workbook, so it has no sheets; name none");
    }
  }

  private Sheet choose(List<Sheet> sheets) throws IOException {
    List<String> names = sheets.stream().map(Sheet::name).toList();
    if (!options.sheet().isEmpty()) {
      return sheets.stream()
          .filter(sheet -> sheet.name().equalsIgnoreCase(options.sheet()))
          .findFirst()
          .orElseThrow(() -> Spelling.unknown("sheet", options.sheet(), names));
    }
    Sheet chosen = sheets.get(0);
    if (sheets.size() > 1) {
      long most = -1;
      for (Sheet sheet : sheets) {
        long numbers = sheet.visible() && most < FEWEST_NUMBERS ? numbers(sheet) : -1;
        chosen = numbers > most ? sheet : chosen;
        most = Math.max(most, numbers);
      }
      notices.add(
          "read the sheet "
              + Row.quoted(chosen.name())
              + " of "
              + Names.listed(names)
              + "; "
              + Remedy.OTHER_SHEET);
    }
    return chosen;
  }

  /**
   * The numbers near the top, but for whole ones among as many words, which count tables or pages.
   */
  private static long numbers(Sheet sheet) throws IOException {
    List<Row> rows = new ArrayList<>();
    sheet
        .rows()
        .send(
            row -> row.width() == 0 || (rows.add(row) && rows.size() < TableBuilder.ROWS_EXAMINED));
    return rows.stream()
        .filter(row -> row.isDated() || row.hasFractions() || 2 * row.words() < row.width())
        .flatMap(row -> row.cells().stream())
        .filter(cell -> Cells.read(cell).isNumber())
        .count();
  }
}
