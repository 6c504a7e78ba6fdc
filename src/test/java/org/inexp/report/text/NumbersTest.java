package org.inexp.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "12.50781, 12.51",
    "0, 0",
    "-0.0, 0",
    "100, 100",
    "0.0012345, 0.001234",
    "3.2e-9, 3.2e-9",
    "-1234567, -1.235e6",
    "99999.9, 1e5",
    "1.7976931348623157e308, 1.798e308",
    "NaN, ''",
    "-Infinity, -∞"
  })
  void briefKeepsFourDigits(double value, String expected) {
    assertThat(Numbers.brief(value)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "0.04, 40 ms",
    "0.9999, 1 s",
    "12.345, 12.3 s",
    "150, 2.5 min",
    "9000, 2.5 h",
    "NaN, ''"
  })
  void aDurationHasItsUnit(double seconds, String expected) {
    assertThat(Numbers.seconds(seconds)).isEqualTo(expected);
  }

  @Test
  void numbersForANarrowColumnLoseDigitsAndNeverTheirSize() {
    assertThat(Numbers.narrow(1.2345678)).isEqualTo("1.23457");
    assertThat(Numbers.narrow(-1.2345678e-12)).isEqualTo("-1.23e-12");
    assertThat(Numbers.briefCount(999_999)).isEqualTo("999,999");
    assertThat(Numbers.briefCount(26_318_119)).isEqualTo("26.3 M");
    assertThat(Numbers.briefCount(999_999_999)).isEqualTo("1 G");
  }
}
