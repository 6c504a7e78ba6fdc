package org.inexp.run.table;

import java.util.AbstractList;
import java.util.function.IntFunction;

/** A list whose items are made when they are read, so that a million rows cost nothing to hold. */
public final class LazyList<T> extends AbstractList<T> {
  private final int size;
  private final IntFunction<T> item;

  public LazyList(int size, IntFunction<T> item) {
    this.size = size;
    this.item = item;
  }

  @Override
  public T get(int index) {
    return item.apply(index);
  }

  @Override
  public int size() {
    return size;
  }
}
