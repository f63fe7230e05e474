package org.cointsim.internal.report;

import java.util.Map;
import org.cointsim.internal.report.format.Report;

/** The frame of the report of a test on data. Its prose and its printed tables are its own. */
public interface TestReport extends Report {

  /** What its JSON states before the results: the version, the sample and the settings. */
  Map<String, Object> settings();

  /** What its JSON has beyond the rows. */
  Map<String, Object> details();

  @Override
  default Map<String, Object> tree() {
    Map<String, Object> tree = settings();
    tree.put("results", records());
    tree.put("details", details());
    return tree;
  }
}
