package org.cointsim.internal.data.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cointsim.internal.data.cell.Cells;
import org.cointsim.internal.data.cell.Row;

/** A Stata file of the formats 111 to 119, as Stata's {@code help dta} defines them. */
final class Stata implements Sheet.Rows {
  /** The types. A smaller number is the length of a text. */
  private static final int LONG_TEXT = 32_768;

  private static final int DOUBLE = 65_526;
  private static final int FLOAT = 65_527;
  private static final int LONG = 65_528;
  private static final int INT = 65_529;
  private static final int BYTE = 65_530;
  private static final Pattern TIME_FORMAT = Pattern.compile("%-?(?:t([cCdwmqh])|d).*");
  private static final LocalDateTime ZERO = LocalDate.of(1960, 1, 1).atStartOfDay();

  private final ByteBuffer in;
  private Charset charset = StandardCharsets.ISO_8859_1;
  private int[] types = {};
  private List<String> names = List.of();
  private List<String> formats = List.of();
  private List<String> labelNames = List.of();
  private final Map<Long, String> longTexts = new HashMap<>();
  private final Map<String, Map<String, String>> labels = new HashMap<>();
  private int release;
  private long rows;

  /** Reads what stands before and after the data. */
  Stata(byte[] bytes, String name) throws IOException {
    in = ByteBuffer.wrap(bytes);
    if (bytes[0] == '<') {
      readTaggedHeader(name);
    } else {
      readPlainHeader(name);
    }
    if (types.length == 0 || rows < 0) {
      throw new IOException("no variables");
    }
    int data = in.position();
    skip(Math.toIntExact(rows * Arrays.stream(types).map(Stata::width).sum()));
    if (release > 0) {
      readLongTexts();
    }
    while (release > 0 ? in.get(in.position() + 1) != '/' : in.hasRemaining()) {
      readValueLabels();
    }
    in.position(data);
  }

  private static int width(int type) {
    return switch (type) {
      case BYTE -> 1;
      case INT -> 2;
      case LONG, FLOAT -> 4;
      case DOUBLE, LONG_TEXT -> 8;
      default -> type;
    };
  }

  /** A cell packs the variable and the observation of its text into eight bytes. */
  private void readLongTexts() throws IOException {
    int bits = release == 117 ? 32 : release == 118 ? 16 : 24;
    after("</data><strls>");
    while (in.get(in.position()) == 'G') {
      long variable = after("GSO").in.getInt();
      long row = release == 117 ? in.getInt() : in.getLong();
      skip(1);
      longTexts.put(
          in.order() == ByteOrder.BIG_ENDIAN
              ? (variable << (64 - bits)) | row
              : variable | (row << bits),
          text(in.getInt()));
    }
    after("</strls><value_labels>");
  }

  private void readValueLabels() throws IOException {
    after(release > 0 ? "<lbl>" : "").skip(4);
    Map<String, String> words = new HashMap<>();
    labels.put(text(release > 117 ? 129 : 33), words);
    skip(3);
    int count = in.getInt();
    int length = in.getInt();
    int table = in.position();
    for (int i = 0; i < count; i++) {
      int offset = in.getInt(table + 4 * i);
      in.position(table + 8 * count + offset);
      words.put(Integer.toString(in.getInt(table + 4 * (count + i))), text(length - offset));
    }
    in.position(table + 8 * count + length);
    after(release > 0 ? "</lbl>" : "");
  }

  @Override
  public Map<String, String> valueLabels(int column) {
    return labels.getOrDefault(labelNames.get(column), Map.of());
  }

  private void readPlainHeader(String name) {
    in.order(in.get(1) == 1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int count = in.getChar(4);
    rows = in.getInt(6);
    Limits.requireRoom(name, rows, count);
    in.position(109);
    types =
        IntStream.generate(() -> in.get() & 0xFF)
            .limit(count)
            .map(type -> type > 250 ? BYTE + 251 - type : type)
            .toArray();
    names = texts(33);
    skip(2 * count + 2);
    formats = texts(in.get(0) < 114 ? 12 : 49);
    labelNames = texts(33);
    skip(81 * count);
    while (in.get() != 0) {
      skip(in.getInt());
    }
    skip(4);
  }

  private void readTaggedHeader(String name) throws IOException {
    release = Integer.parseInt(after("<stata_dta><header><release>").text(3));
    Objects.checkIndex(release - 117, 3);
    boolean unicode = release > 117;
    charset = unicode ? StandardCharsets.UTF_8 : charset;
    in.order(
        after("</release><byteorder>").text(3).equals("MSF")
            ? ByteOrder.BIG_ENDIAN
            : ByteOrder.LITTLE_ENDIAN);
    after("</byteorder><K>");
    int count = release == 119 ? in.getInt() : in.getChar();
    after("</K><N>");
    rows = unicode ? in.getLong() : in.getInt();
    Limits.requireRoom(name, rows, count);
    after("</N><label>").skip(unicode ? in.getChar() : in.get() & 0xFF);
    after("</label><timestamp>").skip(in.get());
    after("</timestamp></header><map>").skip(14 * Long.BYTES);
    // The map is passed over, because some programs write it wrongly.
    after("</map><variable_types>");
    types = IntStream.generate(in::getChar).limit(count).toArray();
    names = after("</variable_types><varnames>").texts(unicode ? 129 : 33);
    after("</varnames><sortlist>").skip((release == 119 ? 4 : 2) * (count + 1));
    formats = after("</sortlist><formats>").texts(unicode ? 57 : 49);
    labelNames = after("</formats><value_label_names>").texts(unicode ? 129 : 33);
    after("</value_label_names><variable_labels>").skip((unicode ? 321 : 81) * count);
    after("</variable_labels><characteristics>");
    while (in.get(in.position() + 1) != '/') {
      after("<ch>").skip(in.getInt());
      after("</ch>");
    }
    after("</characteristics><data>");
  }

  @Override
  public boolean send(Predicate<Row> sink) throws IOException {
    List<String> units =
        formats.stream()
            .map(TIME_FORMAT::matcher)
            .map(m -> m.matches() ? Objects.requireNonNullElse(m.group(1), "d") : "")
            .toList();
    in.mark();
    boolean more = sink.test(Row.of(0, names));
    for (long row = 1; row <= rows && more; row++) {
      more =
          sink.test(
              Row.of(
                  row,
                  IntStream.range(0, types.length)
                      .mapToObj(c -> cell(types[c], units.get(c)))
                      .toList()));
    }
    in.reset();
    return more;
  }

  private String cell(int type, String unit) {
    if (type == LONG_TEXT) {
      return longTexts.getOrDefault(in.getLong(), "");
    }
    if (type < LONG_TEXT) {
      return text(type);
    }
    double value =
        switch (type) {
          case BYTE -> below(in.get(), 101);
          case INT -> below(in.getShort(), 32_741);
          case LONG -> below(in.getInt(), 2_147_483_621);
          case FLOAT -> below(in.getFloat(), 0x1p127);
          case DOUBLE -> below(in.getDouble(), 0x1p1023);
          default -> throw new IllegalArgumentException("type " + type);
        };
    return Double.isNaN(value)
        ? "."
        : unit.isEmpty() ? Cells.spell(value) : date((long) value, unit);
  }

  /** The largest values of each type mean that there is none. */
  private static double below(double value, double missing) {
    return value < missing ? value : Double.NaN;
  }

  private static String date(long count, String unit) {
    int perYear = Map.of("w", 52, "m", 12, "q", 4, "h", 2).getOrDefault(unit, 0);
    if (perYear > 0) {
      return (1960 + Math.floorDiv(count, perYear))
          + unit.toUpperCase(Locale.ROOT)
          + (Math.floorMod(count, perYear) + 1);
    }
    LocalDateTime time =
        unit.equals("d") ? ZERO.plusDays(count) : ZERO.plus(Duration.ofMillis(count));
    return time.toLocalTime().toNanoOfDay() == 0 ? time.toLocalDate().toString() : time.toString();
  }

  private Stata after(String tags) throws IOException {
    if (!text(tags.length()).equals(tags)) {
      throw new IOException("no " + tags);
    }
    return this;
  }

  private void skip(int bytes) {
    in.position(in.position() + Objects.checkIndex(bytes, in.remaining() + 1));
  }

  private List<String> texts(int width) {
    return Arrays.stream(types).mapToObj(type -> text(width)).toList();
  }

  private String text(int width) {
    int start = in.position();
    skip(width);
    int length = 0;
    while (length < width && in.get(start + length) != 0) {
      length++;
    }
    return new String(in.array(), start, length, charset);
  }
}
