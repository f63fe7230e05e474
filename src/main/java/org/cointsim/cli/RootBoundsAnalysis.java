package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.inference.Method;
import org.cointsim.internal.Ranges;
import org.cointsim.internal.Spelling;
import org.cointsim.internal.method.roots.RootBounds;
import org.cointsim.internal.method.roots.RootBoundsProcedure;
import org.cointsim.internal.method.roots.RootBoundsReport;
import org.cointsim.internal.method.roots.RootStatistic;
import org.cointsim.internal.method.roots.SimulatedBounds;
import org.cointsim.internal.method.roots.SpectrumSpec;
import org.cointsim.internal.study.Cell;
import org.cointsim.internal.study.StudySpec;
import org.cointsim.model.Case;
import org.jspecify.annotations.Nullable;

/** {@code test root-bounds}: bounds on the smallest roots of the long-run covariance matrix. */
final class RootBoundsAnalysis implements Analysis {
  private static final String ORDINATES = "--ordinates";
  private static final String Z = "--z";
  private static final String ROOTS = "--roots";
  private static final String DIFFERENCED = "--differenced";
  private static final String DGP = "--dgp";
  private static final Pattern POWER = Pattern.compile("\\s*[Tt]\\s*\\^(.*)");

  static final class Flags {
    @Parameter(
        names = ORDINATES,
        description =
            "K periodogram ordinates: a number, or a power of T rounded down (default T^0.6)")
    @Nullable String ordinates;

    @Parameter(
        names = Z,
        description =
            "Z the normal point of the one-sided bounds (default " + RootBounds.DEFAULT_Z + ")")
    @Nullable String normalPoint;

    @Parameter(
        names = ROOTS,
        description =
            "LIST bound the sum of the m smallest roots, to find m relations, for each m such as 1..3 (default 1)")
    @Nullable String roots;

    @Parameter(
        names = CellFlags.CASE,
        description =
            "NAME const (the default) lets the series drift; none does not, and uses frequency zero too")
    @Nullable String deterministic;

    @Parameter(
        names = DIFFERENCED,
        description =
            "the series are already stationary; test whether their moving average is invertible")
    boolean differenced;
  }

  static final class CommandFlags {
    @Parameter(
        names = CycleFlags.METHOD,
        description =
            "NAME asymptotic, the bounds alone (the default); or finite, which --dgp implies and needs")
    @Nullable String method;

    @Parameter(
        names = DGP,
        description =
            "CONFIG.toml also simulate critical values and p-values under this config's [dgp], at the data's T")
    @Nullable String dgp;

    @Parameter(
        names = SourceFlags.REPLICATIONS,
        description =
            "N samples to draw with --dgp (default: the config's, or "
                + StudySpec.DEFAULT_REPLICATIONS
                + ")")
    @Nullable String replications;
  }

  @Override
  public String name() {
    return RootBoundsReport.NAME;
  }

  @Override
  public String summary() {
    return "Phillips and Ouliaris's (1988) bounds on the smallest latent roots.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "test root-bounds examples/us-macro.csv",
        "test root-bounds examples/denmark.csv --roots 1..3 --ordinates T^0.7 --z 1.96",
        "test root-bounds examples/us-macro.csv --dgp configs/root-bounds-null.toml");
  }

  @Override
  public List<Object> flags() {
    return List.of(new Flags());
  }

  @Override
  public List<Object> commandFlags() {
    return List.of(new CommandFlags(), new RunFlags());
  }

  @Override
  public void run(Settings settings, Terminal terminal, Output output) {
    RootBoundsProcedure chosen = procedure(settings, terminal);
    settings.get(CycleFlags.METHOD, text -> method(text, settings.has(DGP)));
    Series data =
        DataFlags.series(settings, DataFlags.read(settings, terminal), List.of(), List.of());
    data.notices().forEach(terminal::notice);
    settings.get(ROOTS, unused -> RootStatistic.all(chosen.counts(), data.names().size(), 0));
    RootBounds bounds = RootBounds.of(chosen.spec(), chosen.z(), data);
    Optional<SimulatedBounds> simulated = simulate(settings, terminal, bounds, chosen.counts());
    List<String> notes = new ArrayList<>(bounds.notices());
    simulated.ifPresent(nulls -> notes.addAll(nulls.notices()));
    output.show(
        new RootBoundsReport(
            bounds,
            chosen.counts(),
            simulated,
            Stream.concat(data.notices().stream(), notes.stream()).toList()),
        notes);
  }

  @Override
  public RootBoundsProcedure procedure(Settings settings, Terminal terminal) {
    boolean drift =
        settings
                .get(
                    CellFlags.CASE,
                    text -> Spelling.constant("case", text, List.of(Case.CONST, Case.NONE)))
                .orElse(Case.CONST)
            == Case.CONST;
    return new RootBoundsProcedure(
        settings
            .get(ORDINATES, RootBoundsAnalysis::ordinates)
            .orElse(SpectrumSpec.DEFAULTS)
            .withData(drift, settings.isOn(DIFFERENCED)),
        settings
            .get(Z, text -> RootBounds.requireValid(Values.number(text)))
            .orElse(RootBounds.DEFAULT_Z),
        settings.get(ROOTS, Ranges::parse).orElse(List.of(1)));
  }

  private static Method method(String text, boolean simulated) {
    Method method = Spelling.constant("method", text, List.of(Method.ASYMPTOTIC, Method.FINITE));
    if (simulated != (method == Method.FINITE)) {
      throw new InvalidInputException(
          simulated
              ? "--dgp simulates finite samples; use --method finite, or leave one of them out"
              : "the bounds' finite-sample distributions depend on the process; state it with --dgp CONFIG.toml");
    }
    return method;
  }

  private static SpectrumSpec ordinates(String text) {
    Matcher power = POWER.matcher(text);
    if (power.matches()) {
      return SpectrumSpec.DEFAULTS.withPower(Values.number(power.group(1)));
    }
    if (!text.matches("\\s*-?[\\d_]+(e\\d+)?\\s*")) {
      throw new InvalidInputException(
          "'" + text + "' is neither a whole number nor a power of T; write it like 24 or T^0.6");
    }
    return SpectrumSpec.DEFAULTS.withCount(Values.integer(text));
  }

  private static Optional<SimulatedBounds> simulate(
      Settings settings, Terminal terminal, RootBounds bounds, List<Integer> counts) {
    Optional<Path> config = settings.get(DGP, Values::path);
    if (config.isEmpty()) {
      for (String flag : List.of(SourceFlags.REPLICATIONS, "--seed")) {
        if (settings.has(flag)) {
          throw new InvalidInputException(
              flag
                  + " has no effect, because nothing is simulated; add --dgp CONFIG.toml, or leave it out");
        }
      }
      return Optional.empty();
    }
    StudyConfig stated = new StudyConfig(config.get(), settings, terminal);
    List<Cell> cells = stated.cells(Optional.of(bounds.observations()));
    if (cells.size() != 1) {
      throw new InvalidInputException(
          config.get()
              + " describes "
              + cells.size()
              + " processes, and --dgp takes one; leave out its [grid] and its scenarios");
    }
    return Optional.of(
        SimulatedBounds.of(
            bounds,
            counts,
            cells.get(0).dgp(),
            stated
                .settings()
                .get(
                    SourceFlags.REPLICATIONS,
                    text -> StudySpec.requireReplications(Values.whole(text)))
                .orElse(StudySpec.DEFAULT_REPLICATIONS),
            RunFlags.seed(stated.settings()),
            RunFlags.simulator(stated.settings(), terminal)));
  }
}
