package org.cointsim.internal.spark;

import org.cointsim.internal.engine.BlockSet;
import org.cointsim.internal.engine.Decoder;
import org.cointsim.internal.engine.Encoder;
import org.cointsim.internal.simulate.lanes.Kernel;

/**
 * A task's answer.
 *
 * @param refusal why the job is bad input, or empty
 * @param kernel the executor's kernel
 * @param done the blocks that it ran
 * @param rest the blocks that it had no time for
 * @param tally the stored form of the tally of {@code done}
 */
@SuppressWarnings("ArrayRecordComponent")
record Reply(String refusal, Kernel kernel, BlockSet done, BlockSet rest, byte[] tally) {
  static Reply read(Decoder in) {
    return new Reply(
        in.text(),
        new Kernel(in.whole() == 1, in.text()),
        BlockSet.read(in),
        BlockSet.read(in),
        in.bytes());
  }

  void write(Encoder out) {
    out.text(refusal).whole(kernel.vector() ? 1 : 0).text(kernel.detail());
    done.write(out);
    rest.write(out);
    out.bytes(tally);
  }
}
