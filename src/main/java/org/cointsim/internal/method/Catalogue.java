package org.cointsim.internal.method;

import java.util.List;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.analysis.DataAnalysis;
import org.cointsim.internal.analysis.equation.EquationAnalysis;
import org.cointsim.internal.method.ardl.ArdlBounds;
import org.cointsim.internal.method.ardl.ArdlDefinition;
import org.cointsim.internal.method.breaks.GregoryHansen;
import org.cointsim.internal.method.breaks.ZivotAndrews;
import org.cointsim.internal.method.causality.CausalityDefinition;
import org.cointsim.internal.method.cointegration.HorvathWatson;
import org.cointsim.internal.method.cointegration.PhillipsOuliaris;
import org.cointsim.internal.method.cointegration.Shin;
import org.cointsim.internal.method.cycles.CycleFitDefinition;
import org.cointsim.internal.method.cycles.CycleTestDefinition;
import org.cointsim.internal.method.factors.FactorsDefinition;
import org.cointsim.internal.method.firstlook.FirstLookDefinition;
import org.cointsim.internal.method.johansen.JohansenDefinition;
import org.cointsim.internal.method.longrun.LongRunDefinition;
import org.cointsim.internal.method.longrun.OlsDefinition;
import org.cointsim.internal.method.pairs.PairsAnalysis;
import org.cointsim.internal.method.roots.RootBoundsDefinition;
import org.cointsim.internal.method.unitroot.DfGls;
import org.cointsim.internal.method.unitroot.DickeyFuller;
import org.cointsim.internal.method.unitroot.Kpss;
import org.cointsim.internal.method.unitroot.PhillipsPerron;
import org.cointsim.internal.method.vecm.report.VecmDefinition;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.text.Spelling;

/** Every test and model. The commands, the help, studies and stored files know of no others. */
public final class Catalogue {
  /** The tests, in the order of the help. */
  public static final List<Analysis> TESTS =
      List.of(
          new JohansenDefinition(),
          new EquationAnalysis(new DickeyFuller()),
          new EquationAnalysis(new DfGls()),
          new EquationAnalysis(new PhillipsPerron()),
          new EquationAnalysis(new ZivotAndrews()),
          new EquationAnalysis(new Kpss()),
          new PairsAnalysis(),
          new EquationAnalysis(new PhillipsOuliaris()),
          new EquationAnalysis(new GregoryHansen()),
          new EquationAnalysis(new Shin()),
          new EquationAnalysis(new HorvathWatson()),
          new EquationAnalysis(new ArdlBounds()),
          new RootBoundsDefinition(),
          new CycleTestDefinition(),
          new CausalityDefinition());

  /** The models, likewise. */
  public static final List<Analysis> MODELS =
      List.of(
          new VecmDefinition(),
          new FactorsDefinition(),
          new CycleFitDefinition(),
          new LongRunDefinition(),
          new ArdlDefinition(),
          new OlsDefinition());

  /** The first look at some data, which is a command of its own. */
  public static final DataAnalysis FIRST_LOOK = new FirstLookDefinition();

  private Catalogue() {}

  /** The one of some analyses that has a name; {@code kind} says what they are, for the error. */
  public static Analysis named(String kind, String name, List<Analysis> analyses) {
    List<String> names = analyses.stream().map(Analysis::name).toList();
    return analyses.get(names.indexOf(Spelling.oneOf(kind, name, names)));
  }

  /** The tables of the tests that have some. */
  public static List<TabulatedTest> tabulated() {
    return TESTS.stream().flatMap(test -> test.tables().stream()).toList();
  }
}
