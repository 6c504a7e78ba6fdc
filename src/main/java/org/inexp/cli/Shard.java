package org.inexp.cli;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.inexp.core.ProblemException;

/** One of several equal shares of a sweep, numbered from 1. */
record Shard(int number, int count) {
  static Shard parse(String text) {
    Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.number >= 1 && shard.number <= shard.count) {
        return shard;
      }
    }
    throw new ProblemException(
        "--shard is \"" + text + "\", but it must be I/N with I from 1 to N, such as 2/8.");
  }

  /** Deals the items out in turn, so that slow neighbours land in different shards. */
  <T> List<T> of(List<T> items) {
    return IntStream.range(0, items.size())
        .filter(i -> i % count == number - 1)
        .mapToObj(items::get)
        .toList();
  }
}
