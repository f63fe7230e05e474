package org.cointsim.internal.method.factors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.text.Numbers;

/**
 * The groups that a large system is split into, before the data are read.
 *
 * @param groups each with its columns as the user wrote them
 */
record GroupRequest(List<LargeSystem.Group> groups) {
  static final Option<List<String>> GROUPS =
      Option.of(
          "groups",
          "GROUPS",
          "find each group's factors first, and then analyse those: \"us=a,b,c;canada=d,e,f\". The rank and the spans are then those of the groups' factors",
          text -> List.of(text.split(";", -1)));
  static final Option<List<Integer>> RANKS =
      Option.of(
          "group_ranks",
          "LIST",
          "each group's rank (default, and of --rank too: the trace test's, at 5%)",
          text -> Stream.of(text.split(",", -1)).map(Values::integer).toList());

  /** The groups, if any are asked for. */
  static Optional<GroupRequest> of(Settings settings) {
    if (settings.has(RANKS) && !settings.has(GROUPS)) {
      throw new InvalidInputException(RANKS + " needs " + GROUPS + "; add that, or use --rank");
    }
    if (settings.has(GROUPS) && settings.has(DataOptions.COLUMNS)) {
      throw new InvalidInputException(
          GROUPS + " chooses the columns itself; leave " + DataOptions.COLUMNS + " out");
    }
    Optional<List<Integer>> ranks = settings.get(RANKS);
    return settings.get(GROUPS, texts -> parse(texts, ranks));
  }

  /** The settings that read the groups' columns, and no others. */
  Settings selecting(Settings settings) {
    return settings.with(
        DataOptions.COLUMNS,
        groups.stream().flatMap(group -> group.series().stream()).collect(Collectors.joining(",")));
  }

  /** The groups with the names that their series have in the data that were so read. */
  List<LargeSystem.Group> in(Series data, VecmSpec model) {
    List<String> names =
        data.names().stream().filter(name -> !model.dummies().contains(name)).toList();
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

  private static GroupRequest parse(List<String> texts, Optional<List<Integer>> ranks) {
    if (ranks.isPresent() && ranks.get().size() != texts.size()) {
      throw new InvalidInputException(
          "it has "
              + Numbers.counted(texts.size(), "group")
              + ", and "
              + RANKS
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
    return new GroupRequest(List.copyOf(groups));
  }
}
