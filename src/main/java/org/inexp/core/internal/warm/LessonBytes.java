package org.inexp.core.internal.warm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.inexp.core.internal.linalg.CompactVector;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.model.Primal;

/**
 * A point and its lessons as bytes: little-endian 64-bit words, with the version first and a CRC-32
 * last. A proof rests on them, so bytes that have changed are refused.
 */
final class LessonBytes {
  private static final int VERSION = 1;

  private byte[] bytes;
  private int position;

  private LessonBytes(byte[] bytes) {
    this.bytes = bytes;
  }

  static byte[] write(double[] point, Lessons lessons) {
    LessonBytes out = new LessonBytes(new byte[1024]);
    out.putWord(VERSION);
    out.putArray(point);
    out.putLessons(lessons);
    out.putWord(out.checksum(out.position));
    return Arrays.copyOf(out.bytes, out.position);
  }

  static <T> Optional<T> read(byte[] bytes, BiFunction<double[], Lessons, T> make) {
    LessonBytes in = new LessonBytes(bytes);
    int end = bytes.length - Long.BYTES;
    return end >= Long.BYTES && in.wordAt(end) == in.checksum(end) && in.word() == VERSION
        ? Optional.of(make.apply(in.array(), in.lessons()))
        : Optional.empty();
  }

  private long checksum(int end) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, end);
    return crc.getValue();
  }

  private void putLessons(Lessons lessons) {
    putNumbers(lessons.factor(), lessons.value(), lessons.error());
    putWord(lessons.calls());
    putNumbers(lessons.origin().norm(), lessons.origin().value());
    putList(lessons.conditions(), this::putInteger);
    putList(Stream.ofNullable(lessons.proof()).toList(), this::putProof);
    putList(Stream.ofNullable(lessons.cuts()).toList(), this::putCuts);
    putList(Stream.ofNullable(lessons.steps()).toList(), this::putSteps);
    putList(lessons.vertices(), this::putVector);
    putArray(lessons.start());
  }

  private Lessons lessons() {
    return new Lessons(
        number(),
        number(),
        number(),
        word(),
        new Lessons.Origin(number(), number()),
        list(this::integer),
        list(this::proof).stream().findFirst().orElse(null),
        list(this::cuts).stream().findFirst().orElse(null),
        list(this::steps).stream().findFirst().orElse(null),
        list(this::vector),
        array());
  }

  private void putMinorant(Minorant minorant) {
    putArray(minorant.anchor());
    putCut(
        new Lessons.KeptCut(
            0,
            CompactVector.of(minorant.slope()),
            minorant.value(),
            minorant.magnitude(),
            minorant.primal()));
  }

  private Minorant minorant() {
    double[] anchor = array();
    return cut().from(anchor);
  }

  private void putSteps(Lessons.Steps steps) {
    putList(steps.rule().chars().boxed().toList(), this::putInteger);
    putWord(steps.count());
    putList(steps.state(), number -> putNumbers(number));
    putList(
        steps.stretches(),
        stretch -> {
          putMinorant(stretch.mean());
          putNumbers(stretch.weight());
        });
  }

  private Lessons.Steps steps() {
    return new Lessons.Steps(
        String.join("", list(() -> Character.toString(integer()))),
        integer(),
        list(this::number),
        list(() -> new Lessons.Stretch(minorant(), number())));
  }

  private void putProof(Lessons.Proof proof) {
    putMinorant(proof.minorant());
    putList(
        List.copyOf(proof.prices().entrySet()),
        price -> {
          putWord(price.getKey());
          putNumbers(price.getValue());
        });
    putNumbers(proof.valueAtAnchor(), proof.bound());
  }

  private Lessons.Proof proof() {
    Minorant minorant = minorant();
    Map<Integer, Double> prices = new TreeMap<>();
    list(() -> Map.entry(integer(), number()))
        .forEach(price -> prices.put(price.getKey(), price.getValue()));
    return new Lessons.Proof(minorant, prices, number(), number());
  }

  private void putCuts(Lessons.Cuts cuts) {
    putArray(cuts.anchor());
    putList(cuts.grouping(), this::putInteger);
    putNumbers(cuts.decrease());
    putWord(cuts.streak());
    putList(cuts.ofObjective(), this::putCut);
    putList(cuts.ofConstraints(), this::putCut);
  }

  private Lessons.Cuts cuts() {
    return new Lessons.Cuts(
        array(), list(this::integer), number(), integer(), list(this::cut), list(this::cut));
  }

  private void putCut(Lessons.KeptCut cut) {
    putWord(cut.owner());
    putVector(cut.slope());
    putNumbers(cut.value(), cut.magnitude());
    putList(cut.primal().parts(), this::putVector);
  }

  private Lessons.KeptCut cut() {
    return new Lessons.KeptCut(
        integer(), vector(), number(), number(), new Primal(list(this::vector)));
  }

  private void putArray(double[] array) {
    putVector(CompactVector.of(array));
  }

  private double[] array() {
    return vector().dense();
  }

  private void putVector(CompactVector vector) {
    putWord(vector.length());
    putWord(vector.values().length);
    putNumbers(vector.values());
    for (int k = 0; vector.isSparse() && k < vector.values().length; k++) {
      putWord(vector.index(k));
    }
  }

  private CompactVector vector() {
    int length = integer();
    double[] values = new double[integer()];
    for (int k = 0; k < values.length; k++) {
      values[k] = number();
    }
    int[] indices = new int[values.length < length ? values.length : 0];
    for (int k = 0; k < indices.length; k++) {
      indices[k] = integer();
    }
    return values.length < length
        ? CompactVector.of(length, indices, values)
        : CompactVector.wrap(values);
  }

  private <T> void putList(List<T> list, Consumer<T> put) {
    putWord(list.size());
    list.forEach(put);
  }

  private <T> List<T> list(Supplier<T> next) {
    List<T> list = new ArrayList<>();
    for (int left = integer(); left > 0; left--) {
      list.add(next.get());
    }
    return list;
  }

  private void putNumbers(double... numbers) {
    for (double number : numbers) {
      putWord(Double.doubleToLongBits(number));
    }
  }

  private double number() {
    return Double.longBitsToDouble(word());
  }

  private void putInteger(int integer) {
    putWord(integer);
  }

  private int integer() {
    return (int) word();
  }

  private void putWord(long word) {
    bytes = position < bytes.length ? bytes : Arrays.copyOf(bytes, 2 * position);
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      bytes[position++] = (byte) (word >>> shift);
    }
  }

  private long word() {
    position += Long.BYTES;
    return wordAt(position - Long.BYTES);
  }

  private long wordAt(int start) {
    long word = 0;
    for (int k = 0; k < Long.BYTES; k++) {
      word |= Byte.toUnsignedLong(bytes[start + k]) << (Byte.SIZE * k);
    }
    return word;
  }
}
