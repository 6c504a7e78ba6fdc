package org.inexp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TextTableTest {
  @Test
  void wideAndCombiningCharactersKeepTheColumnsInLine() {
    TextTable table =
        new TextTable("lr")
            .row("Tokyo", "1")
            .row("東京", "2")
            .row("🚚", "3")
            .row("e\u0301", "4")
            .row("𠮷", "５");

    assertThat(table.text("").lines())
        .containsExactly("Tokyo   1", "東京    2", "🚚      3", "e\u0301       4", "𠮷     ５");
  }

  @Test
  void aWideCellIsCutByItsColumns() {
    assertThat(new TextTable("l").row("東".repeat(21)).text("")).isEqualTo("東".repeat(18) + "...");
  }

  @Test
  void wideCharactersCountAgainstTheTerminalsWidth() {
    TextTable table = new TextTable("ll").row("name", "note").row("東京都庁", "x");

    assertThat(table.textWithin(14, List.of("note"))).doesNotContain("wider");
    assertThat(table.textWithin(13, List.of("note"))).endsWith("also shows: note.");
  }
}
