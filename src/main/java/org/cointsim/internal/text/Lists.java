package org.cointsim.internal.text;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists made from others. They cannot be changed, and may hold nulls. */
public final class Lists {

  private Lists() {}

  /** Some lists, end to end. */
  @SafeVarargs
  public static <T extends @Nullable Object> List<T> joined(Collection<? extends T>... parts) {
    List<T> all = new ArrayList<>();
    for (Collection<? extends T> part : parts) {
      all.addAll(part);
    }
    return Collections.unmodifiableList(all);
  }

  /** A first item, and then some more, as a row has a label and then its cells. */
  public static <T extends @Nullable Object> List<T> led(T first, Collection<? extends T> rest) {
    return joined(Collections.singletonList(first), rest);
  }

  /** What a function makes of each item. */
  public static <A, T extends @Nullable Object> List<T> map(
      Collection<A> items, Function<? super A, ? extends T> each) {
    return items.stream().<T>map(each).toList();
  }

  /** A list whose items are made when they are read, because there may be millions. */
  public static <T extends @Nullable Object> List<T> view(int size, IntFunction<T> item) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return item.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /** The items by some key of theirs, in the order in which the keys first appear. */
  public static <K, T> Map<K, List<T>> grouped(Collection<T> items, Function<? super T, K> by) {
    return items.stream()
        .collect(Collectors.groupingBy(by, LinkedHashMap::new, Collectors.toList()));
  }
}
