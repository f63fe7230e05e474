package org.cointsim.internal.dgp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.regression.LevelsForm;
import org.cointsim.internal.text.Complaints;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.ejml.simple.SimpleMatrix;

/** The forms of the built-in processes, from users' parameters. */
public final class Forms {
  private static final int MOST_VARIABLES = 1000;
  private static final int MOST_SEASONS = 366;
  private static final String VARIABLE = "variable";

  private Forms() {}

  /** Random walks. */
  public static Form randomWalks(int variables) {
    requireVariables(variables);
    return direct(
        "random walks",
        List.of(SimpleMatrix.identity(variables)),
        new SimpleMatrix(variables, 1),
        Form.Relations.of(new SimpleMatrix(variables, 0)));
  }

  /** Throws {@link InvalidInputException} unless a process can have that many variables. */
  public static int requireVariables(int variables) {
    return Complaints.requireWithin("variables", variables, 1, MOST_VARIABLES);
  }

  /** First-order autoregressions. */
  public static Form roots(double[] roots) {
    SimpleMatrix column = Checked.vector("root", roots, requireVariables(roots.length), VARIABLE);
    if (column.elementMaxAbs() > 1) {
      throw new InvalidInputException(
          "the process is explosive: a root has modulus "
              + Numbers.exact(column.elementMaxAbs())
              + "; give roots from -1 to 1, or in a config ask for kind = \"bubble\"");
    }
    return direct(
        "autoregressions",
        List.of(SimpleMatrix.diag(roots.clone())),
        column.createLike(),
        Form.Relations.of(new SimpleMatrix(0, 0)));
  }

  /** Autoregressions whose roots are local to unity. */
  public static Form nearUnitRoots(double[] c) {
    SimpleMatrix column = Checked.vector("c", c, requireVariables(c.length), VARIABLE);
    if (column.elementMin() < 0) {
      throw new InvalidInputException(
          "the process is explosive: its roots are 1 - c / T, and a c is "
              + Numbers.exact(column.elementMin())
              + "; give values of 0 or more");
    }
    return direct(
        "near unit roots",
        List.of(SimpleMatrix.identity(c.length)),
        column,
        Form.Relations.of(new SimpleMatrix(0, 0)));
  }

  /** y_t = ρ y_{t−s} + u_t, with a root ρ for each variable. */
  public static Form seasonalWalks(double[] roots, int seasons) {
    Complaints.requireWithin("seasons", seasons, 2, MOST_SEASONS);
    Form yearly = roots(roots);
    List<SimpleMatrix> lags =
        new ArrayList<>(Collections.nCopies(seasons - 1, yearly.lags().get(0).createLike()));
    lags.addAll(yearly.lags());
    return direct(
        (Arrays.stream(roots).allMatch(root -> root == 1) ? "seasonal walks" : "autoregressions")
            + " at lag "
            + seasons,
        lags,
        yearly.localToUnity(),
        yearly.relations());
  }

  /** Random walks that have other roots, which may be explosive, between some shares of T. */
  public static Form bubbles(double[] roots, double[] starts, double[] ends, boolean collapse) {
    SimpleMatrix column = Checked.vector("root", roots, requireVariables(roots.length), VARIABLE);
    Checked.vector("bubble_end", ends, starts.length, "bubble_start");
    List<Bubble> bubbles = new ArrayList<>();
    for (int j = 0; j < starts.length; j++) {
      bubbles.add(new Bubble(column, starts[j], ends[j], collapse));
      if (j > 0 && starts[j] <= ends[j - 1]) {
        throw new InvalidInputException(
            "bubble " + (j + 1) + " starts before the last has ended; list them in order, apart");
      }
    }
    Form walks = randomWalks(roots.length);
    return Arrays.stream(roots).allMatch(root -> root == 1)
        ? walks
        : new Form(
            bubbles.stream()
                .map(Bubble::toString)
                .collect(Collectors.joining(" and ", "random walks with a bubble ", "")),
            walks.lags(),
            walks.localToUnity(),
            walks.loadings(),
            walks.trends(),
            Form.Relations.of(new SimpleMatrix(0, 0)),
            bubbles);
  }

  /** An error-correction model. */
  public static Form vecm(double[][] alpha, double[][] beta, List<double[][]> gamma) {
    SimpleMatrix vectors = Checked.matrix("beta", beta);
    int n = requireVariables(vectors.getNumRows());
    if (vectors.getNumCols() > n) {
      throw new InvalidInputException(
          "beta is "
              + n
              + " x "
              + vectors.getNumCols()
              + ", with more relations than variables; give it a row for each variable and a column for each relation");
    }
    return vecm(
        new Form.Relations(
            vectors,
            Checked.matrix(
                "alpha",
                alpha,
                n,
                vectors.getNumCols(),
                "like beta, it has a row for each variable and a column for each relation"),
            Checked.squares("gamma", gamma, n, VARIABLE)),
        Checked.ones(n),
        "check the signs and sizes of alpha, beta and gamma");
  }

  static Form vecm(Form.Relations relations, double[] sizes, String remedy) {
    int n = sizes.length;
    SimpleMatrix pi = relations.alpha().mult(relations.beta().transpose());
    List<SimpleMatrix> lags =
        LevelsForm.matrices(pi, Lists.led(SimpleMatrix.identity(n).negative(), relations.gamma()));
    Checked.notExplosive(lags, sizes, remedy);
    return direct(
        "a VECM of rank " + (pi.elementMaxAbs() == 0 ? 0 : relations.beta().getNumCols()),
        lags,
        new SimpleMatrix(n, 1),
        relations);
  }

  /** An error-correction model in which [Γ_1 … α] = ξ η'. With no β, its rank is 0. */
  public static Form commonCycles(double[][] xi, double[][] eta, Optional<double[][]> beta) {
    SimpleMatrix loadings = Checked.matrix("xi", xi);
    int n = requireVariables(loadings.getNumRows());
    int cycles = loadings.getNumCols();
    SimpleMatrix vectors =
        beta.map(rows -> Checked.matrix("beta", rows)).orElse(new SimpleMatrix(n, 0));
    int rank = vectors.getNumCols();
    if (vectors.getNumRows() != n) {
      throw new InvalidInputException(
          "beta has "
              + Numbers.counted(vectors.getNumRows(), "row")
              + " and xi has "
              + n
              + "; give each a row for each variable");
    }
    if (cycles < rank || cycles > n) {
      throw new InvalidInputException(
          "xi has "
              + Numbers.counted(cycles, "column")
              + ", one for each cycle, but needs from "
              + Math.max(1, rank)
              + " to "
              + n
              + ": no fewer than beta's relations, and no more than the variables");
    }
    int differences = Math.max(0, eta.length - rank + n - 1) / n;
    SimpleMatrix theta =
        loadings.mult(
            Checked.matrix(
                    "eta",
                    eta,
                    differences * n + rank,
                    cycles,
                    "it has "
                        + n
                        + " rows for each lagged difference and then one for each relation, and a column for each cycle")
                .transpose());
    return vecm(
        new Form.Relations(
            vectors,
            Matrices.columns(theta, differences * n, theta.getNumCols()),
            IntStream.range(0, differences)
                .mapToObj(lag -> Matrices.columns(theta, lag * n, (lag + 1) * n))
                .toList()),
        Checked.ones(n),
        "check the signs and sizes of xi, eta and beta");
  }

  /** The triangular form. Its states are u_1 and y_2. */
  public static Form triangular(double[][] coefficients) {
    return triangular(coefficients, new double[coefficients.length]);
  }

  /** The same, where each error is an autoregression. One with a unit root is no relation. */
  public static Form triangular(double[][] coefficients, double[] roots) {
    SimpleMatrix b = Checked.matrix("coefficients", coefficients);
    int rank = b.getNumRows();
    int n = requireVariables(rank + b.getNumCols());
    if (Checked.vector("error_root", roots, rank, "row of coefficients").elementMaxAbs() > 1) {
      throw new InvalidInputException("the errors are explosive; give roots from -1 to 1");
    }
    int[] stationary = IntStream.range(0, rank).filter(i -> roots[i] < 1).toArray();
    SimpleMatrix vectors = Matrices.beside(SimpleMatrix.identity(rank), b.negative());
    return new Form(
        "a triangular system of rank " + stationary.length,
        List.of(Matrices.of(n, n, (i, j) -> i != j ? 0 : i >= rank ? 1 : roots[i])),
        new SimpleMatrix(n, 1),
        Matrices.of(n, n, (i, j) -> i < rank && j >= rank ? b.get(i, j - rank) : i == j ? 1 : 0),
        new Form.Span(rank, n - rank, "integrated regressor"),
        Form.Relations.of(
            Matrices.of(n, stationary.length, (i, j) -> vectors.get(stationary[j], i))),
        List.of());
  }

  /** Common trends. Its states are the trends and then the noise. */
  public static Form commonTrends(double[][] loadings, double[] noise) {
    SimpleMatrix weights = Checked.matrix("loadings", loadings);
    int n = requireVariables(weights.getNumRows());
    int trends = weights.getNumCols();
    if (trends > n) {
      throw new InvalidInputException(
          "loadings is "
              + n
              + " x "
              + trends
              + ", with more trends than variables; give it a row for each variable and a column for each trend");
    }
    SimpleMatrix scales = Checked.vector("noise", noise, n, VARIABLE);
    boolean independent = Triangular.firstDependence(Triangular.of(weights), 1e-10).length == 0;
    return new Form(
        Numbers.counted(trends, "common trend"),
        List.of(Matrices.of(trends + n, trends + n, (i, j) -> i == j && i < trends ? 1 : 0)),
        new SimpleMatrix(trends + n, 1),
        Matrices.beside(weights, Matrices.scaleRows(SimpleMatrix.identity(n), scales::get)),
        new Form.Span(0, trends, "common trend"),
        Form.Relations.of(independent ? Matrices.complement(weights) : new SimpleMatrix(0, 0)),
        List.of());
  }

  /** A form whose states are its series. */
  private static Form direct(
      String kind, List<SimpleMatrix> lags, SimpleMatrix localToUnity, Form.Relations relations) {
    int n = localToUnity.getNumRows();
    return new Form(
        kind,
        lags,
        localToUnity,
        SimpleMatrix.identity(n),
        new Form.Span(0, n, VARIABLE),
        relations,
        List.of());
  }
}
