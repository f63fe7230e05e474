package org.cointsim.internal.study;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cointsim.internal.dgp.Draws;
import org.cointsim.internal.dgp.Generator;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.engine.Encoder;
import org.cointsim.internal.engine.parts.Description;
import org.cointsim.internal.text.Numbers;

/**
 * What decides a study's digits, apart from its procedures' options, which only its config knows.
 */
final class StudyIdentity {
  private StudyIdentity() {}

  static Map<String, String> of(StudyLayout layout, List<CellPlan> plans) {
    Map<String, String> identity = new LinkedHashMap<>();
    identity.put("replications", Long.toString(layout.replications()));
    identity.put("seed", Long.toString(layout.seed()));
    identity.put(
        "levels",
        layout.questions().levels().stream().map(Numbers::exact).collect(Collectors.joining(",")));
    identity.put(Description.SAMPLER_VERSION, Integer.toString(StudyExperiment.VERSION));
    identity.put("block size", Integer.toString(StudyExperiment.BLOCK_SIZE));
    identity.put(
        "cells", Encoder.digestOf(out -> out.list(layout.cells(), cell -> writeCell(cell, out))));
    identity.put(
        "processes or data",
        Encoder.digestOf(out -> out.list(plans, plan -> out.text(probe(plan)))));
    identity.put(
        Description.CRITICAL_VALUES,
        Encoder.digestOf(
            out ->
                layout
                    .cells()
                    .forEach(cell -> out.list(cell.parts(), part -> writeQuantities(part, out)))));
    return identity;
  }

  private static void writeCell(StudyLayout.Place cell, Encoder out) {
    out.text(cell.scenario()).texts(cell.grid()).whole(cell.sampleSize()).whole(cell.nullCell());
  }

  /**
   * The digest of a sample from fixed draws. Every parameter of the process shows in it, and so
   * does the content of a file that the process was fitted to.
   */
  private static String probe(CellPlan plan) {
    Cell cell = plan.cell();
    double[][] series = new double[cell.dgp().names().size()][plan.rows()];
    Generator.of(cell.dgp(), cell.sampleSize(), plan.rows())
        .generate(new Draws(new Block(0, 0, 1), 0), series);
    return Encoder.digestOf(
        out -> {
          Arrays.stream(series).forEach(values -> Arrays.stream(values).forEach(out::real));
          plan.steps().forEach(step -> out.list(step.columns(), column -> out.whole(column)));
        });
  }

  /** Critical values count to seven digits, since their last bits differ between processors. */
  private static void writeQuantities(StudyLayout.Part part, Encoder out) {
    out.list(
        part.quantities(),
        quantity ->
            StoredLayout.writeQuantity(quantity, out, number -> out.real(number.floatValue())));
    out.list(part.centres(), out::real);
  }
}
