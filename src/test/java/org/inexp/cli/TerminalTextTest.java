package org.inexp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTextTest {
  @ParameterizedTest
  @CsvSource({
    "one two three four, one two|three four",
    "東京 大阪 京都, 東京 大阪|京都",
    "cafe\u0301 cre\u0300me, cafe\u0301 cre\u0300me",
    "exactly 10|next, exactly 10|next",
    "'  one two three four', '  one two|    three|    four'",
    "see /a/very/long/path here, see|/a/very/long/path|here",
    "'  unbreakable_word', '  unbreakable_word'",
  })
  void linesBreakBetweenWords(String text, String expected) {
    assertThat(TerminalText.wrapped(text.replace('|', '\n'), 10))
        .isEqualTo(expected.replace('|', '\n'));
  }
}
