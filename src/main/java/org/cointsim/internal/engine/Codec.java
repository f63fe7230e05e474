package org.cointsim.internal.engine;

import java.io.Serializable;

/**
 * The stored form of a tally. It describes itself, so it is read without the experiment.
 *
 * @param <T> the tally
 */
public interface Codec<T> extends Serializable {
  /** Writes a tally, and leaves it as it is. Equal tallies give equal bytes. */
  void write(T tally, Encoder out);

  /** Reads a tally. */
  T read(Decoder in);
}
