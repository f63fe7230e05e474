package org.cointsim.internal.engine.parts;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.engine.BlockSet;
import org.cointsim.internal.engine.Codec;
import org.cointsim.internal.engine.Decoder;
import org.cointsim.internal.engine.Tally;
import org.cointsim.internal.text.Ranges;

/** The finished shards of one run, each exactly once. */
public final class ShardSet {
  private static final int MOST_NAMED = 10;

  /** A file, and its content but for the tally. */
  private record Member(PartFile file, Part heading) {}

  private final List<Member> members;

  private ShardSet(List<Member> members) {
    this.members = members;
  }

  /**
   * Reads and checks some files, in any order.
   *
   * @throws InvalidInputException naming those that are damaged, foreign, unfinished or repeated,
   *     or the shards that are missing
   */
  public static ShardSet of(List<Path> paths) {
    List<Member> members =
        paths.stream()
            .map(PartFile::shard)
            .map(file -> new Member(file, file.read().heading()))
            .toList();
    requireOneRun(members);
    refuse(
        members.stream()
            .filter(member -> !member.heading.finished())
            .map(
                member ->
                    member.file
                        + " is an unfinished checkpoint of shard "
                        + member.heading.shard()
                        + ", with "
                        + member.heading.progress()),
        "run the shard's command again to finish it");
    Map<Integer, List<Member>> byNumber =
        members.stream()
            .collect(
                Collectors.groupingBy(
                    member -> member.heading.shard().number(), TreeMap::new, Collectors.toList()));
    refuse(
        byNumber.values().stream()
            .filter(same -> same.size() > 1)
            .map(
                same ->
                    "shard "
                        + same.get(0).heading.shard()
                        + " is repeated: "
                        + same.stream()
                            .map(member -> member.file.toString())
                            .collect(Collectors.joining(" and "))),
        "give each shard once");
    requireAll(byNumber.keySet(), members.get(0).heading.shard().count());
    requireEachBlockOnce(members);
    return new ShardSet(byNumber.values().stream().map(same -> same.get(0)).toList());
  }

  /** The run, as its first shard describes it. */
  public Description description() {
    return members.get(0).heading.description();
  }

  /** The run's layout, as {@code reader} decodes it. */
  public <V> V layout(Function<Decoder, V> reader) {
    return members.get(0).file.decode(description().layout(), reader);
  }

  /** The tally of the whole run. It holds one shard in memory at a time. */
  public <T extends Tally<T>> T merge(Codec<T> codec) {
    T total = tally(members.get(0), codec);
    members.subList(1, members.size()).forEach(member -> total.merge(tally(member, codec)));
    return total;
  }

  private static <T> T tally(Member member, Codec<T> codec) {
    Part part = member.file.read();
    if (!part.finished()
        || !part.shard().equals(member.heading.shard())
        || difference(part, member.heading).isPresent()) {
      throw member.file.refusal("changed while it was being merged");
    }
    return member.file.decode(part.tally(), codec::read);
  }

  /** The run is the one that most of the files belong to, and any other file is foreign. */
  private static void requireOneRun(List<Member> members) {
    Function<Member, List<Object>> run =
        member ->
            List.of(
                member.heading.description().origin().name(),
                member.heading.description().identity(),
                member.heading.shard().count());
    Map<List<Object>, Long> votes =
        members.stream().collect(Collectors.groupingBy(run, Collectors.counting()));
    Member usual =
        Collections.max(
            members, Comparator.comparing(member -> votes.getOrDefault(run.apply(member), 0L)));
    refuse(
        members.stream()
            .flatMap(
                member ->
                    difference(member.heading, usual.heading)
                        .map(
                            how ->
                                member.file
                                    + " is from another run than "
                                    + usual.file
                                    + " ("
                                    + how
                                    + ")")
                        .stream()),
        "merge only shards that differ in nothing but the I of --shard I/N"
            + (members.stream()
                        .map(
                            member ->
                                member
                                    .heading
                                    .description()
                                    .identity()
                                    .get(Description.CRITICAL_VALUES))
                        .distinct()
                        .count()
                    > 1
                ? "; if an earlier cointsim made some, run the others again with --tables and its version"
                : ""));
  }

  private static Optional<String> difference(Part part, Part usual) {
    int count = part.shard().count();
    return part.description()
        .differenceFrom(usual.description())
        .or(
            () ->
                Optional.of("one of " + count + " shards, not of " + usual.shard().count())
                    .filter(words -> count != usual.shard().count()));
  }

  private static void requireAll(Set<Integer> present, int count) {
    List<Integer> missing =
        IntStream.rangeClosed(1, count)
            .boxed()
            .filter(number -> !present.contains(number))
            .toList();
    if (missing.isEmpty()) {
      return;
    }
    String names =
        missing.size() > MOST_NAMED
            ? Ranges.format(missing) + " of " + count
            : missing.stream()
                .map(number -> number + "/" + count)
                .collect(Collectors.joining(", "));
    throw new InvalidInputException(
        (missing.size() == 1 ? "shard " + names + " is" : "shards " + names + " are")
            + " missing; give the file of each of the "
            + count
            + " shards, after running any that has none");
  }

  private static void requireEachBlockOnce(List<Member> members) {
    BlockSet left = BlockSet.of(0, members.get(0).heading.runBlocks());
    long counted =
        members.stream().mapToLong(member -> member.heading.done().blocks().size()).sum();
    boolean rightCount = counted == left.size();
    for (Member member : members) {
      left = left.minus(member.heading.done().blocks());
    }
    if (!rightCount || left.size() > 0) {
      throw new InvalidInputException(
          "the shards do not hold each block of the run once; run them all with one version of cointsim");
    }
  }

  private static void refuse(Stream<String> faults, String remedy) {
    List<String> all = faults.toList();
    if (!all.isEmpty()) {
      throw new InvalidInputException(
          String.join("; ", all.subList(0, Math.min(all.size(), MOST_NAMED)))
              + (all.size() > MOST_NAMED ? "; and " + (all.size() - MOST_NAMED) + " more" : "")
              + "; "
              + remedy);
    }
  }
}
