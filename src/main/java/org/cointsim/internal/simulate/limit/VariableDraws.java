package org.cointsim.internal.simulate.limit;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.lanes.PlainNormals;
import org.jspecify.annotations.Nullable;

/**
 * The random numbers of one coordinate of the Brownian motion, through one block.
 *
 * <p>A replication's draws are the increments and then, for a Legendre expansion, the coordinate's
 * row of the Wishart factor L: a real and an imaginary part for each entry left of the diagonal,
 * and the diagonal.
 *
 * <p>Each coordinate has its own streams, so a system's draws are the leading rows of any larger
 * system's, and a cell's digits do not depend on which other cells are simulated with it. Each
 * replication starts a generator of its own, so it does not matter which lane it falls in.
 */
public final class VariableDraws {
  /** The source of each replication's generator. */
  final UniformRandomProvider seeds;

  /** The normal draws of a replication. */
  final int normals;

  private final @Nullable ContinuousSampler chiSquared;

  private VariableDraws(Expansion expansion, Block block, int variable, int segment) {
    long stream = 2L * variable + ((long) segment << Integer.SIZE);
    seeds = block.stream(stream);
    if (expansion instanceof Legendre legendre) {
      normals = expansion.increments() + 2 * variable;
      chiSquared =
          AhrensDieterMarsagliaTsangGammaSampler.of(
              block.stream(stream + 1), legendre.degreesOfFreedom() - variable, 2);
    } else {
      normals = expansion.increments();
      chiSquared = null;
    }
  }

  /** The draws of the first {@code variables} coordinates, in one segment after another. */
  public static VariableDraws[] of(Expansion expansion, Block block, int variables) {
    Expansion each = expansion instanceof Segmented segmented ? segmented.each : expansion;
    VariableDraws[] draws =
        new VariableDraws[variables * expansion.polynomials() / Expansion.POLYNOMIALS];
    Arrays.setAll(draws, i -> new VariableDraws(each, block, i % variables, i / variables));
    return draws;
  }

  /** The room that one replication of any of the first {@code variables} coordinates needs. */
  static int length(Expansion expansion, int variables) {
    return expansion.increments() + 2 * variables;
  }

  /** Writes the draws of the next replication. */
  void next(double[] into, int offset) {
    new PlainNormals(seeds).fill(into, offset, normals);
    into[offset + normals] = diagonal();
  }

  /** The draw that follows the next replication's normals. Only a Legendre expansion uses it. */
  double diagonal() {
    return chiSquared == null ? 0 : Math.sqrt(chiSquared.sample());
  }
}
