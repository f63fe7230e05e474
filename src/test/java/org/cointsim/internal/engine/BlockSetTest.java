package org.cointsim.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockSetTest {
  private static BlockSet of(Set<Integer> indices) {
    BlockSet set = new BlockSet();
    indices.forEach(index -> set.add(index, index + 1));
    return set;
  }

  static List<Integer> indices(BlockSet set) {
    List<Integer> indices = new ArrayList<>();
    set.forEach(index -> indices.add((int) index));
    assertThat(indices).hasSize((int) set.size());
    return indices;
  }

  @Property(seed = "1", tries = 200)
  void behavesAsASetOfIntegers(
      @ForAll @Size(max = 25) Set<@IntRange(max = 30) Integer> first,
      @ForAll @Size(max = 25) Set<@IntRange(max = 30) Integer> second,
      @ForAll @IntRange(max = 30) int most) {
    List<Integer> rest = first.stream().filter(index -> !second.contains(index)).sorted().toList();
    BlockSet set = of(first).minus(of(second));
    assertThat(indices(set)).isEqualTo(rest);
    assertThat(Decoder.read(Encoder.bytesOf(set::write), BlockSet::read).isSameAs(set)).isTrue();

    int cut = Math.min(most, rest.size());
    assertThat(indices(set.take(most))).isEqualTo(rest.subList(0, cut));
    assertThat(indices(set)).isEqualTo(rest.subList(cut, rest.size()));
  }

  @ParameterizedTest
  @CsvSource({"0, 6", "9, 12", "6, 7", "0, 20", "5, 10"})
  void noBlockCountsTwice(int from, int to) {
    assertThatThrownBy(() -> BlockSet.of(5, 10).add(from, to)).hasMessageContaining("not new");
  }
}
