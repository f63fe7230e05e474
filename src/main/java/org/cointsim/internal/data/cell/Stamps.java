package org.cointsim.internal.data.cell;

import java.util.AbstractList;
import java.util.function.IntFunction;

/** A column of dates in two flat arrays. A million small objects would make the heap balloon. */
@SuppressWarnings("EnumOrdinal") // The ordinals never leave this class.
public final class Stamps extends AbstractList<Stamp> {
  private static final Stamp.Form[] FORMS = Stamp.Form.values();
  private static final int FIELDS = 4;

  private final short[] fields;
  private final double[] seconds;

  public Stamps(int size, IntFunction<Stamp> source) {
    fields = new short[FIELDS * size];
    seconds = new double[size];
    for (int i = 0; i < size; i++) {
      Stamp stamp = source.apply(i);
      fields[FIELDS * i] = (short) stamp.form().ordinal();
      fields[FIELDS * i + 1] = (short) stamp.year();
      fields[FIELDS * i + 2] = (short) stamp.first();
      fields[FIELDS * i + 3] = (short) stamp.second();
      seconds[i] = stamp.seconds();
    }
  }

  @Override
  public Stamp get(int i) {
    return new Stamp(
        FORMS[fields[FIELDS * i]],
        fields[FIELDS * i + 1],
        fields[FIELDS * i + 2],
        fields[FIELDS * i + 3],
        seconds[i]);
  }

  @Override
  public int size() {
    return seconds.length;
  }
}
