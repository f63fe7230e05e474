package org.cointsim.internal.simulate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cointsim.engine.internal.Decoder;
import org.cointsim.engine.internal.Encoder;
import org.cointsim.engine.internal.Histograms;
import org.cointsim.engine.parts.internal.Description;
import org.cointsim.table.internal.Distribution;
import org.cointsim.table.internal.Provenance;
import org.cointsim.table.internal.TableKey;

/**
 * What a table's tally counts. With the tally, it makes the table, without the test's sampler.
 *
 * @param keys the cells, in the order of the histograms
 * @param provenance the method, replications and seed
 * @param command the command that simulates the table again
 */
public record TableLayout(List<TableKey> keys, Provenance provenance, String command) {
  /** Reads a stored layout. */
  public static TableLayout read(Decoder in) {
    return new TableLayout(
        in.list(() -> readKey(in)),
        new Provenance(in.whole(), in.whole(), in.text(), in.integer(), in.integer(), in.integer()),
        in.text());
  }

  /** Writes the layout's stored form. */
  public void write(Encoder out) {
    out.list(keys, key -> writeKey(key, out));
    out.whole(provenance.replications()).whole(provenance.seed()).text(provenance.method());
    out.whole(provenance.terms()).whole(provenance.steps()).whole(provenance.samplerVersion());
    out.text(command);
  }

  /** Everything here that decides the table's digits. */
  Map<String, String> identity() {
    Map<String, String> identity = new LinkedHashMap<>();
    identity.put("test", keys.get(0).test());
    identity.put("cells", Encoder.digestOf(out -> out.list(keys, key -> writeKey(key, out))));
    identity.put("replications", Long.toString(provenance.replications()));
    identity.put("seed", Long.toString(provenance.seed()));
    identity.put("method", provenance.method());
    identity.put("terms", Integer.toString(provenance.terms()));
    identity.put("steps", Integer.toString(provenance.steps()));
    identity.put(Description.SAMPLER_VERSION, Integer.toString(provenance.samplerVersion()));
    return identity;
  }

  /** The cells' distributions, from the tally of all the replications. */
  public List<Distribution> rows(Histograms tally) {
    return IntStream.range(0, keys.size())
        .mapToObj(i -> Distribution.of(keys.get(i), provenance, tally.get(i).sample()))
        .toList();
  }

  private static void writeKey(TableKey key, Encoder out) {
    out.text(key.test()).constant(key.deterministic());
    out.whole(key.trends()).whole(key.exogenous()).whole(key.sampleSize()).whole(key.lags());
    out.constant(key.statistic());
  }

  private static TableKey readKey(Decoder in) {
    String test = in.text();
    return new TableKey(
        test,
        TableKey.caseNamed(test, in.text()),
        in.integer(),
        in.integer(),
        in.integer(),
        in.integer(),
        TableKey.statisticNamed(test, in.text()));
  }
}
