package org.cointsim.internal.study;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.cointsim.internal.engine.Decoder;
import org.cointsim.internal.engine.Encoder;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.study.procedure.Quantity;

/** The form of a {@link StudyLayout} in checkpoints and shards. */
public final class StoredLayout {
  private StoredLayout() {}

  /** Writes a layout. */
  public static void write(StudyLayout layout, Encoder out) {
    out.whole(layout.seed()).whole(layout.replications());
    out.list(layout.questions().levels(), out::real);
    out.list(layout.questions().quantiles(), out::real);
    out.list(layout.questions().measures(), out::constant);
    out.list(layout.axes(), out::text);
    out.list(
        layout.cells(),
        cell -> {
          out.text(cell.scenario()).texts(cell.grid()).text(cell.process());
          out.whole(cell.sampleSize()).whole(cell.nullCell() + 1L);
          out.list(cell.parts(), part -> writePart(part, out));
        });
    List<StudyLayout.Part> parts =
        layout.cells().stream().flatMap(cell -> cell.parts().stream()).toList();
    parts.stream()
        .flatMap(part -> part.quantities().stream())
        .forEach(quantity -> out.text(quantity.wording().tested()).text(quantity.wording().next()));
    parts.forEach(part -> part.nulls().forEach(out::constant));
  }

  /**
   * Reads a layout. It ends with the words of its hypotheses, from release 0.3.0 on, and then with
   * whether they hold, from 0.4.0 on.
   */
  public static StudyLayout read(Decoder in) {
    UnaryOperator<Quantity> worded =
        quantity ->
            in.hasMore() ? quantity.worded(new Quantity.Wording(in.text(), in.text())) : quantity;
    UnaryOperator<NullStatus> known =
        unknown -> in.hasMore() ? in.constant(NullStatus.class) : unknown;
    return readBare(in)
        .withParts(
            part ->
                new StudyLayout.Part(
                    part.label(),
                    part.quantities().stream().map(worded).toList(),
                    part.centres(),
                    part.nulls()))
        .withParts(
            part ->
                new StudyLayout.Part(
                    part.label(),
                    part.quantities(),
                    part.centres(),
                    part.nulls().stream().map(known).toList()));
  }

  private static StudyLayout readBare(Decoder in) {
    return new StudyLayout(
        in.whole(),
        in.whole(),
        new MeasureChoice(
            in.list(in::real), in.list(in::real), in.list(() -> in.constant(Measure.class))),
        in.list(in::text),
        in.list(
            () ->
                new StudyLayout.Place(
                    in.text(),
                    in.texts(),
                    in.text(),
                    in.integer(),
                    in.integer() - 1,
                    in.list(() -> readPart(in)))));
  }

  /** Writes a quantity, with each of its numbers as {@code number} writes it. */
  static void writeQuantity(Quantity quantity, Encoder out, Consumer<Double> number) {
    out.text(quantity.statistic()).text(quantity.hypothesis());
    out.constant(quantity.kind()).constant(quantity.tail());
    out.list(quantity.numbers(), number).whole(quantity.sequential() ? 1 : 0);
  }

  private static void writePart(StudyLayout.Part part, Encoder out) {
    out.text(part.label());
    out.list(part.quantities(), quantity -> writeQuantity(quantity, out, out::real));
    out.list(part.centres(), out::real);
  }

  private static StudyLayout.Part readPart(Decoder in) {
    String label = in.text();
    List<Quantity> quantities = in.list(() -> readQuantity(in));
    return new StudyLayout.Part(
        label,
        quantities,
        in.list(in::real),
        Collections.nCopies(quantities.size(), NullStatus.UNKNOWN));
  }

  private static Quantity readQuantity(Decoder in) {
    return new Quantity(
        in.text(),
        in.text(),
        in.constant(Quantity.Kind.class),
        in.constant(Tail.class),
        in.list(in::real),
        in.whole() == 1);
  }
}
