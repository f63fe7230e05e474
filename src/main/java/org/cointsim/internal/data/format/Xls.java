package org.cointsim.internal.data.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.cointsim.internal.data.cell.Row;

/** The sheets of a workbook of Excel 97 to 2003, from the records that [MS-XLS] defines. */
final class Xls {
  private static final int FORMULA = 0x06;
  private static final int EOF = 0x0A;
  private static final int DATE_1904 = 0x22;
  private static final int FILE_PASS = 0x2F;
  private static final int CONTINUE = 0x3C;
  private static final int BOUND_SHEET = 0x85;
  private static final int MUL_RK = 0xBD;
  private static final int XF = 0xE0;
  private static final int SST = 0xFC;
  private static final int LABEL_SST = 0xFD;
  private static final int NUMBER = 0x203;
  private static final int LABEL = 0x204;
  private static final int BOOL_ERR = 0x205;
  private static final int STRING = 0x207;
  private static final int RK = 0x27E;
  private static final int FORMAT = 0x41E;
  private static final int BOF = 0x809;
  private static final int MOST_COLUMNS = 256;
  private static final Map<Integer, String> ERRORS =
      Map.of(0x07, "#DIV/0!", 0x17, "#REF!", 0x2A, "#N/A");

  private final ByteBuffer stream;
  private final List<String> strings = new ArrayList<>();
  private final List<Integer> styles = new ArrayList<>();
  private final Map<Integer, String> formats = new HashMap<>();
  private ExcelNumbers numbers = new ExcelNumbers(false);

  /** What is left of the current record. */
  private ByteBuffer body = ByteBuffer.allocate(0);

  Xls(ByteBuffer stream) {
    this.stream = stream;
  }

  /** Reads what the sheets share, and lists them. */
  List<Sheet> sheets() throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    for (int type = next(); type != EOF; type = next()) {
      switch (type) {
        case FILE_PASS -> throw new IOException("a password");
        case DATE_1904 -> numbers = new ExcelNumbers(word() == 1);
        case XF -> styles.add((int) body.getChar(2));
        case FORMAT -> formats.put(word(), text(word()));
        case SST -> {
          for (int left = body.position(4).getInt(); left > 0; left--) {
            continued();
            strings.add(text(word()));
          }
        }
        case BOUND_SHEET -> {
          int start = body.getInt();
          boolean visible = (word() & 3) == 0;
          sheets.add(new Sheet(text(body.get() & 0xFF), visible, sink -> send(start, sink)));
        }
        default -> {}
      }
    }
    return sheets;
  }

  /** Cells may come in any order, and a chart inside a sheet has records of its own. */
  private boolean send(int start, Predicate<Row> sink) throws IOException {
    Map<Integer, List<String>> rows = new TreeMap<>();
    stream.position(start);
    int depth = 0;
    do {
      int type = next();
      depth += type == BOF ? 1 : type == EOF ? -1 : 0;
      if (depth == 1
          && Set.of(FORMULA, MUL_RK, LABEL_SST, NUMBER, LABEL, BOOL_ERR, RK).contains(type)) {
        List<String> row = rows.computeIfAbsent(word(), number -> new ArrayList<>());
        int column = word();
        do {
          Objects.checkIndex(column, MOST_COLUMNS);
          row.addAll(Collections.nCopies(Math.max(0, column + 1 - row.size()), ""));
          row.set(column++, cell(type, word()));
        } while (type == MUL_RK && body.remaining() > 2);
      }
    } while (depth > 0);
    return rows.entrySet().stream()
        .map(row -> Row.of(row.getKey() + 1L, row.getValue()))
        .allMatch(sink);
  }

  private String cell(int type, int style) throws IOException {
    return switch (type) {
      case LABEL_SST -> strings.get(body.getInt());
      case LABEL -> text(word());
      case BOOL_ERR -> flag(body.get(), body.get() != 0);
      case NUMBER -> number(body.getDouble(), style);
      case FORMULA -> body.getShort(12) == -1 ? result() : number(body.getDouble(), style);
      default -> {
        int packed = body.getInt();
        double value =
            (packed & 2) != 0 ? packed >> 2 : Double.longBitsToDouble((long) (packed & ~3) << 32);
        yield number((packed & 1) != 0 ? value / 100 : value, style);
      }
    };
  }

  /** A formula's result that is not a number. Text follows in a record of its own. */
  private String result() throws IOException {
    int kind = body.get(6);
    if (kind != 0) {
      return kind == 3 ? "" : flag(body.get(8), kind == 2);
    }
    for (int type = next(); type != STRING; type = next()) {
      if (type == EOF) {
        throw new IOException("a formula lacks its text");
      }
    }
    return text(word());
  }

  private static String flag(int value, boolean error) {
    return error ? ERRORS.getOrDefault(value, "#VALUE!") : value == 0 ? "FALSE" : "TRUE";
  }

  private String number(double value, int style) {
    int format = styles.get(style);
    return numbers.spell(value, format, formats.get(format));
  }

  /** Text that runs into the next record says again there how wide its characters are. */
  private String text(int length) throws IOException {
    int flags = body.get();
    int trailing = ((flags & 8) != 0 ? 4 * word() : 0) + ((flags & 4) != 0 ? body.getInt() : 0);
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      flags = continued() ? body.get() : flags;
      text.append((flags & 1) != 0 ? body.getChar() : (char) (body.get() & 0xFF));
    }
    for (; trailing > 0; trailing--) {
      continued();
      body.get();
    }
    return text.toString();
  }

  /** Goes on to the record's continuation, if it is used up. */
  private boolean continued() throws IOException {
    boolean usedUp = !body.hasRemaining();
    if (usedUp && next() != CONTINUE) {
      throw new IOException("a record is cut short");
    }
    return usedUp;
  }

  /** Moves to the next record, and returns its type. */
  private int next() {
    int type = stream.getChar();
    int length = stream.getChar();
    body = stream.slice(stream.position(), length).order(ByteOrder.LITTLE_ENDIAN);
    stream.position(stream.position() + length);
    return type;
  }

  private int word() {
    return body.getChar();
  }
}
