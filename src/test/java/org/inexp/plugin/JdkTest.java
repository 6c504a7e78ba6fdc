package org.inexp.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JdkTest {
  @ParameterizedTest
  @CsvSource({
    "17.0.3-internal, Java 17.0.3, update to JDK 17.0.8",
    "25.0.2+10-LTS, Java 25.0.2, update to JDK 25.0.3",
    "24.0.2, Java 24.0.2, 'JDK 17, 21 or 25'",
    "26-ea, Java 26, 'JDK 17, 21 or 25'",
    "17.0.8, Java 17.0.8, JVMCI",
    "21, Java 21, JVMCI",
  })
  void theNoticeNamesThisJavaAndWhatWouldHelp(String version, String own, String remedy) {
    assertThat(Jdk.interpretedNotice(Runtime.Version.parse(version)))
        .contains("interpreted on " + own, remedy);
  }
}
