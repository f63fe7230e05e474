package org.cointsim.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import org.cointsim.internal.engine.Ledger;
import org.cointsim.internal.engine.Ledgers;
import org.cointsim.internal.text.Numbers;
import org.cointsim.study.Measurement;
import org.cointsim.study.Study;

/** A finished study. */
public final class StudyResult implements Study.Result {
  /**
   * The replications in which a procedure failed in a cell.
   *
   * @param cell the cell's index
   * @param procedure the procedure's label
   * @param count how many failed
   * @param reasons the first few, by their numbers from 1
   */
  public record Failure(int cell, String procedure, long count, SortedMap<Long, String> reasons) {}

  private final StudyLayout layout;
  private final List<List<Tallied>> tallied = new ArrayList<>();
  private final List<List<Measurement>> rows = new ArrayList<>();
  private final List<Failure> failures = new ArrayList<>();
  private final List<String> gaps = new ArrayList<>();

  /** Measures the tally of all of a study's blocks. */
  public StudyResult(StudyLayout layout, Ledgers tally) {
    this.layout = layout;
    for (int cell = 0; cell < layout.cells().size(); cell++) {
      List<Tallied> quantities = new ArrayList<>();
      List<StudyLayout.Part> parts = layout.cells().get(cell).parts();
      for (int p = 0; p < parts.size(); p++) {
        Recorder recorder = new Recorder(parts.get(p), layout.questions().levels());
        Ledger ledger = tally.get(layout.ledger(cell, p), recorder::newLedger);
        for (int q = 0; q < parts.get(p).quantities().size(); q++) {
          quantities.add(new Tallied(parts.get(p), q, recorder, ledger));
          long leftOut = layout.replications() - ledger.failed() - recorder.entered(ledger, q);
          if (leftOut > 0) {
            gaps.add(
                parts.get(p).quantities().get(q).statistic()
                    + " of '"
                    + parts.get(p).label()
                    + "' has no p-value in "
                    + Numbers.grouped(leftOut)
                    + " of "
                    + Numbers.counted(layout.replications(), "replication")
                    + " of cell "
                    + (cell + 1)
                    + " ("
                    + layout.cells().get(cell).label()
                    + "), which count as failed for it alone");
          }
        }
        if (ledger.failed() > 0) {
          failures.add(new Failure(cell, parts.get(p).label(), ledger.failed(), ledger.reasons()));
        }
      }
      tallied.add(quantities);
    }
    Omissions omissions = new Omissions();
    for (int cell = 0; cell < tallied.size(); cell++) {
      rows.add(Measurer.of(layout, tallied, cell, omissions));
    }
    gaps.addAll(omissions.notices());
    noteUnmeasured();
  }

  /** Tells of each measure that was asked for, and each procedure, that has no result at all. */
  private void noteUnmeasured() {
    List<Measurement> all = measurements();
    for (Measure measure : layout.questions().measures()) {
      if (layout.questions().names(measure)
          && all.stream().noneMatch(row -> row.measure().equals(measure.toString()))
          && gaps.stream().noneMatch(gap -> gap.startsWith(measure + " is not given"))) {
        gaps.add(measure + " is not given for any procedure: " + measure.needs);
      }
    }
    for (StudyLayout.Part part : layout.cells().get(0).parts()) {
      if (all.stream().noneMatch(row -> row.procedure().equals(part.label()))
          && gaps.stream().noneMatch(gap -> gap.contains("'" + part.label() + "'"))) {
        gaps.add(
            "'"
                + part.label()
                + "' has none of the measures that were asked for; leave measures out to see those that it has");
      }
    }
  }

  /** The study's cells and questions. */
  public StudyLayout layout() {
    return layout;
  }

  /** The quantities of a cell. */
  public List<Tallied> tallied(int cell) {
    return Collections.unmodifiableList(tallied.get(cell));
  }

  /** The rows of a cell for people, without those that a notice tells are not given. */
  public List<Measurement> measurements(int cell) {
    return rows.get(cell).stream()
        .filter(row -> row.value().isPresent() || row.failed() == row.replications())
        .toList();
  }

  @Override
  public List<Measurement> measurements() {
    return rows.stream().flatMap(List::stream).toList();
  }

  /** Where replications failed. */
  public List<Failure> failures() {
    return Collections.unmodifiableList(failures);
  }

  @Override
  public List<String> notices() {
    List<String> notices = new ArrayList<>();
    for (Failure failure : failures) {
      long first = failure.reasons.firstKey();
      notices.add(
          "'"
              + failure.procedure
              + "' failed in "
              + Numbers.grouped(failure.count)
              + " of "
              + Numbers.counted(layout.replications(), "replication")
              + " of cell "
              + (failure.cell + 1)
              + " ("
              + layout.cells().get(failure.cell).label()
              + "), first in replication "
              + first
              + ": "
              + failure.reasons.get(first));
    }
    notices.addAll(gaps);
    return notices;
  }
}
