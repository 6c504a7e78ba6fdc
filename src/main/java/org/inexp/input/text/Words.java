package org.inexp.input.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.inexp.core.internal.Numeral;

/** Compares users' words with ours, and quotes them in messages. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 20;
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private Words() {}

  /** Returns a form in which letter case, spacing and the storage of accents no longer differ. */
  public static String fold(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).strip();
    return SPACES.matcher(plain).replaceAll(" ").toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  /** Returns a name on one line, with its accents composed and no control characters. */
  public static String tidy(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).replaceAll("[\\s\\p{Cc}]+", " ");
  }

  /** Quotes a text, shortened and without characters that a terminal would act on. */
  public static String quote(String text) {
    String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + cut.replaceAll("\\p{Cc}", "?") + '"';
  }

  /** Quotes the first few of some texts. */
  public static String list(Collection<String> texts) {
    String first =
        texts.stream().limit(LONGEST_LIST).map(Words::quote).collect(Collectors.joining(", "));
    int more = texts.size() - LONGEST_LIST;
    return more > 0 ? first + " and " + more + " more" : first;
  }

  /** Writes a number in full, and a whole one without ".0". */
  public static String number(double value) {
    return Numeral.of(value);
  }

  /** Returns "1 row" or "2 rows". */
  public static String count(long count, String noun) {
    if (count == 1) {
      return "1 " + noun;
    }
    return count + " " + (noun.equals("entry") ? "entries" : noun + "s");
  }

  /** Returns the sentences that follow the report of an unknown word: a guess, and the choice. */
  public static String advice(String unknown, Collection<String> known) {
    return guess(unknown, known) + " Choose from " + list(known) + ".";
  }

  /** Returns " Did you mean ...?", or nothing if no known word is near. */
  public static String guess(String unknown, Collection<String> known) {
    return nearest(unknown, known).map(word -> " Did you mean " + quote(word) + "?").orElse("");
  }

  private static Optional<String> nearest(String unknown, Collection<String> known) {
    String typed = foldStart(unknown);
    String best = null;
    double least = 0.51;
    for (String candidate : known) {
      String word = foldStart(candidate);
      int longer = Math.max(1, Math.max(typed.length(), word.length()));
      double share = (double) distance(typed, word) / longer;
      boolean begunAlike = word.startsWith(typed) || typed.startsWith(word);
      if (begunAlike && Math.min(typed.length(), word.length()) >= 3) {
        share = Math.min(share, 0.5);
      }
      if (share < least) {
        least = share;
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }

  private static String foldStart(String text) {
    return fold(text.substring(0, Math.min(text.length(), LONGEST_QUOTE)));
  }

  /** Counts the insertions, deletions, changes and swaps of neighbours that turn a into b. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
