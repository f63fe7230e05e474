package org.cointsim.internal.simulate.finite;

import java.util.function.IntFunction;
import org.cointsim.dgp.Dgp;
import org.cointsim.internal.dgp.Draws;
import org.cointsim.internal.dgp.Generator;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.cell.Road;
import org.cointsim.internal.simulate.plan.Samples;

/** The samples of any process, for a table. They come from stream 0. */
public final class Generated implements Road.Process {
  private final Generator generator;
  private final double[][][] samples;

  /** Prepares one thread's samples of some rows, of which T count. */
  public Generated(Dgp process, int sampleSize, int rows) {
    generator = Generator.of(process, sampleSize, rows);
    samples = new double[Samples.MOST][process.names().size()][rows];
  }

  @Override
  public IntFunction<Samples> start(Block block) {
    Draws draws = new Draws(block, 0);
    return count -> {
      for (int b = 0; b < count; b++) {
        generator.generate(draws, samples[b]);
      }
      return Samples.of(samples, count);
    };
  }
}
