package org.cointsim.internal.text;

/**
 * The remedies that a user of the command line applies with a flag. Messages and notices have the
 * plain words, which suit a Java caller, and the command line puts the flags in their place.
 */
public enum Remedy {
  CHOOSE_SERIES("pass only the series that you want", "choose the series with --columns"),
  OTHER_SERIES("pass other series instead", "choose other series with --columns"),
  LEAVE_OUT("leave that series out of the data", "leave it out with --columns"),
  LEAVE_ONE_OUT("leave one of those series out of the data", "leave one out with --columns"),
  REORDER("the data can have another series first", "--columns can put another series first"),
  INCLUDE("naming it among the columns includes it", "--columns can include it"),
  BY_CASE("through the deterministic case", "with --case"),
  OTHER_CASE("consider the deterministic case", "consider --case"),
  MORE_LAGS("a larger maximum order", "a larger --max-lags"),
  FINITE("the finite-sample method simulates", "--method finite simulates"),
  FINITE_OR_BOOTSTRAP("the finite-sample method or the bootstrap", "--method finite or bootstrap"),
  WILD("the wild bootstrap method", "--method wild"),
  BREAKS("declare the breaks", "give --breaks"),
  AND_CASE("and change the deterministic case to", "and --case"),
  SEASONS("give the number of seasons as", "add --seasons"),
  BOOTSTRAP("the plain bootstrap method", "--method bootstrap"),
  EXTRA_LAGS("give the number of extra lags as", "give --extra-lags"),
  NO_BOOTSTRAP("ask for asymptotic bands", "add --bands asymptotic"),
  FUTURE_ROWS(
      "pass a row of them for each step",
      "add a row for each step to the end of the file, with the modelled series left empty"),
  BANDWIDTH("give a number of autocovariances", "give --bandwidth"),
  VECTORS("give them with a weight for each series", "give them like --vectors \"1,0,-1;0,1,-1\""),
  ORDINATES("give a number of ordinates", "give --ordinates"),
  VALID_ERRORS(
      "use dynamic OLS, dynamic GLS or error correction", "use --method dols, dgls or ecm"),
  DYNAMIC_OLS("use dynamic OLS instead", "use --method dols"),
  PREWHITEN("prewhitening the errors", "--errors prewhitened"),
  REPLICATIONS("simulate with a number of replications of", "simulate with --replications"),
  SAMPLE_SIZE("ask for a table at a sample size", "add --sample-size"),
  NO_LOGS("do without logarithms", "leave --log out"),
  DECIMAL_MARK(
      "save the file without thousands separators", "add --decimal point or --decimal comma"),
  UNDATED("remove that column from the file", "add --date-column none"),
  DROP("close it up, with no such rows or dates in the file", "close it up with --missing drop"),
  LONG("give each series a column, reshaping by", "add --long"),
  TRANSPOSE("turn the rows into columns", "add --transpose"),
  COMMON_ROWS("keep only the rows that all have", "add --sample common"),
  MORE_MEMORY("give Java a larger heap", "give Java more, as with JAVA_OPTS=-Xmx4g"),
  CUT_FILE("by cutting the file down", "with --start and --end"),
  TABLE("save the table that you want as a file", "choose one with --table, as in --table 1"),
  FREQUENCY("keep only the rows that are", "choose one with --periodicity"),
  CODES("empty that cell", "name it with --missing-codes"),
  NO_CODES("pass the numbers as an array", "add --missing-codes none"),
  OTHER_SHEET("another must be saved as the first", "--sheet picks another");

  private final String plain;
  private final String flags;

  Remedy(String plain, String flags) {
    this.plain = plain;
    this.flags = flags;
  }

  /** A message or a notice as the command line words it. */
  public static String withFlags(String message) {
    String worded = message;
    for (Remedy remedy : values()) {
      worded = worded.replace(remedy.plain, remedy.flags);
    }
    return worded;
  }

  /** The plain words. */
  @Override
  public String toString() {
    return plain;
  }
}
