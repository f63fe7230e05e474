package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.Numbers;
import org.cointsim.internal.method.factors.LargeSystem;
import org.jspecify.annotations.Nullable;

/** The options that split a large system into groups of series. */
final class GroupFlags {
  private static final String GROUPS = "--groups";
  private static final String GROUP_RANKS = "--group-ranks";
  private static final String COLUMNS = "--columns";

  @Parameter(
      names = GROUPS,
      description =
          "GROUPS find each group's factors first, and then analyse those: \"us=a,b,c;canada=d,e,f\". The rank and the spans are then those of the groups' factors")
  @Nullable String groups;

  @Parameter(
      names = GROUP_RANKS,
      description = "LIST each group's rank (default, and of --rank too: the trace test's, at 5%)")
  @Nullable String groupRanks;

  /**
   * The groups, before the data are read.
   *
   * @param groups each with its columns as the user wrote them
   */
  record Request(List<LargeSystem.Group> groups) {
    /** The settings that read the groups' columns, and no others. */
    Settings selecting(Settings settings) {
      String columns =
          groups.stream()
              .flatMap(group -> group.series().stream())
              .collect(Collectors.joining(","));
      return settings.over(Map.of(Option.key(COLUMNS), new Settings.Entry(columns, GROUPS)));
    }

    /** The groups with the names that their series have in the data that were so read. */
    List<LargeSystem.Group> in(ModelFlags.Problem problem) {
      List<String> names =
          problem.data().names().stream()
              .filter(name -> !problem.spec().dummies().contains(name))
              .toList();
      if (names.size() != groups.stream().mapToInt(group -> group.series().size()).sum()) {
        throw new InvalidInputException(
            "each column of "
                + GROUPS
                + " must be in one group and not be a dummy; give one with a comma in its name by its number");
      }
      List<LargeSystem.Group> named = new ArrayList<>();
      int from = 0;
      for (LargeSystem.Group group : groups) {
        named.add(
            new LargeSystem.Group(
                group.name(), names.subList(from, from + group.series().size()), group.rank()));
        from += group.series().size();
      }
      return named;
    }
  }

  /** The groups, if any are asked for. */
  static Optional<Request> request(Settings settings) {
    if (settings.has(GROUP_RANKS) && !settings.has(GROUPS)) {
      throw new InvalidInputException(
          GROUP_RANKS + " needs " + GROUPS + "; add that, or use --rank");
    }
    if (settings.has(GROUPS) && settings.has(COLUMNS)) {
      throw new InvalidInputException(
          GROUPS + " chooses the columns itself; leave " + COLUMNS + " out");
    }
    Optional<List<Integer>> ranks =
        settings.get(
            GROUP_RANKS, text -> Stream.of(text.split(",", -1)).map(Values::integer).toList());
    return settings.get(GROUPS, text -> parse(text.split(";", -1), ranks));
  }

  private static Request parse(String[] texts, Optional<List<Integer>> ranks) {
    if (ranks.isPresent() && ranks.get().size() != texts.length) {
      throw new InvalidInputException(
          "it has "
              + Numbers.counted(texts.length, "group")
              + ", and "
              + GROUP_RANKS
              + " has "
              + Numbers.counted(ranks.get().size(), "rank")
              + "; give one rank for each group");
    }
    List<LargeSystem.Group> groups = new ArrayList<>();
    for (String text : texts) {
      String[] sides = text.split("=", 2);
      List<String> columns =
          Stream.of(sides[sides.length - 1].split(",", -1)).map(String::strip).toList();
      if (sides.length < 2 || sides[0].isBlank() || columns.contains("")) {
        throw new InvalidInputException(
            "'" + text + "' is not a group; write a name, = and its columns, like us=a,b,c");
      }
      groups.add(
          new LargeSystem.Group(
              sides[0].strip(), columns, ranks.map(all -> all.get(groups.size()))));
    }
    return new Request(List.copyOf(groups));
  }
}
