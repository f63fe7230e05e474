package org.cointsim.internal.simulate.job;

import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cointsim.internal.engine.Decoder;
import org.cointsim.internal.engine.Encoder;
import org.cointsim.internal.engine.Histograms;
import org.cointsim.internal.engine.parts.Description;
import org.cointsim.internal.table.Arithmetic;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.Provenance;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TableSchema;

/**
 * What a table's tally counts. With the tally, it makes the table, without the test's sampler.
 *
 * @param keys the cells, in the order of the histograms
 * @param provenances each one's method, replications and seed
 * @param command the command that simulates the table again
 */
public record TableLayout(List<TableKey> keys, List<Provenance> provenances, String command)
    implements Serializable {
  /** Reads a stored layout, of one of the tests that {@code tests} finds by name. */
  public static TableLayout read(
      Decoder in, BiFunction<String, String, ? extends TableSchema> tests) {
    List<Function<Function<String, TableSchema>, TableKey>> stored = in.list(() -> readKey(in));
    Provenance first = readProvenance(in);
    String command = in.text();
    Map<String, TableSchema> found = new HashMap<>();
    List<TableKey> keys =
        stored.stream()
            .map(
                key ->
                    key.apply(
                        name -> found.computeIfAbsent(name, same -> tests.apply(name, command))))
            .toList();
    return new TableLayout(
        keys,
        in.hasMore()
            ? in.list(() -> readProvenance(in).in(in.constant(Arithmetic.class)))
            : Collections.nCopies(keys.size(), first),
        command);
  }

  /** Writes the layout's stored form. */
  public void write(Encoder out) {
    out.list(keys, key -> writeKey(key, out));
    write(provenances.get(0), out).text(command);
    if (!isPlain()) {
      writeEach(out);
    }
  }

  /**
   * Whether one simulation in double precision makes every cell. The stored form of any other table
   * says more.
   */
  private boolean isPlain() {
    return provenances.stream().allMatch(provenances.get(0).in(Arithmetic.DOUBLE)::equals);
  }

  private void writeEach(Encoder out) {
    out.list(provenances, each -> write(each, out).constant(each.arithmetic()));
  }

  private static Encoder write(Provenance how, Encoder out) {
    out.whole(how.replications()).whole(how.seed()).text(how.method());
    return out.whole(how.terms()).whole(how.steps()).whole(how.samplerVersion());
  }

  private static Provenance readProvenance(Decoder in) {
    return new Provenance(
        in.whole(), in.whole(), in.text(), in.integer(), in.integer(), in.integer());
  }

  /** Everything here that decides the table's digits. */
  Map<String, String> identity() {
    Map<String, String> identity = new LinkedHashMap<>();
    Provenance provenance = provenances.get(0);
    provenances.stream()
        .filter(Provenance::isSingle)
        .findFirst()
        .ifPresent(single -> identity.put("arithmetic", single.arithmetic().toString()));
    identity.put("test", keys.get(0).test());
    identity.put("cells", Encoder.digestOf(out -> out.list(keys, key -> writeKey(key, out))));
    identity.put("replications", Long.toString(provenance.replications()));
    identity.put("seed", Long.toString(provenance.seed()));
    identity.put("method", provenance.method());
    identity.put("terms", Integer.toString(provenance.terms()));
    identity.put("steps", Integer.toString(provenance.steps()));
    identity.put(Description.SAMPLER_VERSION, Integer.toString(provenance.samplerVersion()));
    if (!isPlain()) {
      identity.put("plans of the cells", Encoder.digestOf(this::writeEach));
    }
    return identity;
  }

  /** The cells' distributions, from the tally of all the replications. */
  public List<Distribution> rows(Histograms tally) {
    long most = provenances.stream().mapToLong(Provenance::replications).max().orElseThrow();
    return IntStream.range(0, keys.size())
        .mapToObj(
            i -> Distribution.of(keys.get(i), provenances.get(i), tally.get(i).sample(), most))
        .toList();
  }

  /** A test's own parameters follow its name, so the other keys keep their form. */
  private static void writeKey(TableKey key, Encoder out) {
    out.text(key.own().isEmpty() ? key.test() : key.test() + ";" + key.ownParameters())
        .constant(key.deterministic());
    Parameter.COLUMNS.forEach(column -> out.whole(key.column(column)));
    out.text(key.statistic().name());
  }

  /** A key, once its test is known. The command that follows the keys may carry that. */
  private static Function<Function<String, TableSchema>, TableKey> readKey(Decoder in) {
    String[] test = in.text().split(";", 2);
    String deterministic = in.text();
    int[] columns = Parameter.COLUMNS.stream().mapToInt(column -> in.integer()).toArray();
    String statistic = in.text();
    return tests ->
        tests
            .apply(test[0])
            .stored(deterministic, columns, statistic, test.length > 1 ? test[1] : "");
  }
}
