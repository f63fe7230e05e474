package org.cointsim.internal.study;

import java.util.function.Consumer;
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
    layout.cells().stream()
        .flatMap(cell -> cell.parts().stream())
        .flatMap(part -> part.quantities().stream())
        .forEach(quantity -> out.text(quantity.wording().tested()).text(quantity.wording().next()));
  }

  /**
   * Reads a layout. The words of its hypotheses come last, and releases before 0.3.0 wrote none.
   */
  public static StudyLayout read(Decoder in) {
    StudyLayout bare = readBare(in);
    return in.hasMore()
        ? bare.withQuantities(
            quantity -> quantity.worded(new Quantity.Wording(in.text(), in.text())))
        : bare;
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
    return new StudyLayout.Part(in.text(), in.list(() -> readQuantity(in)), in.list(in::real));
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
