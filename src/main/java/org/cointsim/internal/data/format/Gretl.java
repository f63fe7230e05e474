package org.cointsim.internal.data.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.cell.Cells;
import org.cointsim.internal.data.cell.Row;
import org.cointsim.internal.text.Remedy;
import org.jspecify.annotations.Nullable;

/** A gretl data file, which is XML that states its first date and its frequency. */
final class Gretl implements Sheet.Rows {
  private final byte[] bytes;
  private final List<String> names = new ArrayList<>();

  /** The attributes of the file and of its observations. */
  private final Map<String, String> stated = new HashMap<>();

  /** The variables whose numbers stand for texts, which the file lists last. */
  private final Map<String, List<String>> codes = new HashMap<>();

  /** Reads all but the data. */
  Gretl(byte[] bytes, String name) throws IOException {
    this.bytes = bytes;
    walk(
        xml -> {
          switch (xml.getLocalName()) {
            case "gretldata", "observations" ->
                IntStream.range(0, xml.getAttributeCount())
                    .forEach(
                        i -> stated.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i)));
            case "variable" -> {
              // Scalars of old files have no column.
              if (!"scalar".equals(xml.getAttributeValue(null, "role"))) {
                names.add(xml.getAttributeValue(null, "name"));
              }
            }
            case "valstrings" ->
                codes.put(
                    xml.getAttributeValue(null, "owner"),
                    Pattern.compile("\"([^\"]*)\"")
                        .matcher(xml.getElementText())
                        .results()
                        .map(m -> m.group(1))
                        .toList());
            default -> {}
          }
          return true;
        });
    Limits.requireRoom(name, Long.parseLong(stated("count")), names.size());
    if (stated("type").startsWith("stacked")) {
      throw new InvalidInputException(
          name
              + " is a gretl panel, with its units stacked; save it from gretl as CSV, with columns for the unit and the date, and then "
              + Remedy.LONG
              + " UNIT,VALUE");
    }
  }

  @Override
  public boolean send(Predicate<Row> sink) throws IOException {
    boolean dated = stated("labels").equals("true") || !date(0).isEmpty();
    int[] count = {0};
    return sink.test(row(0, dated ? "date" : null, names))
        && walk(
            xml -> {
              if (!xml.getLocalName().equals("obs")) {
                return true;
              }
              String label =
                  Objects.requireNonNullElse(xml.getAttributeValue(null, "label"), date(count[0]));
              String[] values = xml.getElementText().strip().split("\\s+");
              if (values.length != names.size()) {
                throw new XMLStreamException("an observation is incomplete");
              }
              return sink.test(
                  row(
                      ++count[0],
                      dated ? label : null,
                      IntStream.range(0, values.length)
                          .mapToObj(c -> cell(c, values[c]))
                          .toList()));
            });
  }

  private static Row row(int number, @Nullable String label, List<String> cells) {
    return Row.of(number, Stream.concat(Stream.ofNullable(label), cells.stream()).toList());
  }

  private String cell(int column, String text) {
    double value = Cells.read(text).value();
    if (Double.isNaN(value) || text.equals(stated("missval"))) {
      return Double.isNaN(value) ? text : "NA";
    }
    List<String> texts = codes.get(names.get(column));
    return texts == null ? Cells.spell(value) : texts.get((int) value - 1);
  }

  /** An observation's date, or nothing if the file has no calendar. */
  private String date(int index) {
    String[] start = stated("startobs").split("\\D");
    if (!stated("type").equals("time-series") || start[0].length() != 4) {
      return "";
    }
    int frequency = Integer.parseInt(stated("frequency"));
    int year = Integer.parseInt(start[0]);
    if (start.length == 3) {
      LocalDate first = LocalDate.of(year, Integer.parseInt(start[1]), Integer.parseInt(start[2]));
      int weekday = first.getDayOfWeek().getValue() - 1;
      return first
          .plusDays(
              frequency == 52
                  ? 7L * index
                  : index + (weekday + index) / frequency * (7L - frequency))
          .toString();
    }
    int period = index + (start.length == 2 ? Integer.parseInt(start[1]) - 1 : 0);
    return switch (frequency) {
      case 1 -> Integer.toString(year + index);
      case 4, 12 ->
          (year + period / frequency) + (frequency == 4 ? "Q" : "M") + (period % frequency + 1);
      default -> "";
    };
  }

  private String stated(String attribute) {
    return stated.getOrDefault(attribute, "");
  }

  @FunctionalInterface
  private interface Visitor {
    boolean goesOnAfter(XMLStreamReader element) throws XMLStreamException;
  }

  private boolean walk(Visitor visitor) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(bytes));
      boolean more = true;
      while (more && xml.hasNext()) {
        more = xml.next() != XMLStreamConstants.START_ELEMENT || visitor.goesOnAfter(xml);
      }
      return more;
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }
}
