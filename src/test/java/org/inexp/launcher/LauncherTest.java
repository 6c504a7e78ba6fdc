package org.inexp.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The Unix launcher, with stand-ins: a Maven that counts builds and a Java that prints its
 * arguments and writes empty class-data archives.
 */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class LauncherTest {
  @TempDir Path root;
  private Path home;

  @BeforeEach
  void makeCheckout() throws IOException {
    home = Files.createDirectories(root.resolve("my checkout")).toRealPath();
    Files.createDirectories(home.resolve("src/main"));
    Files.writeString(home.resolve("pom.xml"), "");
    script(home.resolve("inexp"), Files.readString(Path.of("inexp")));
    Files.createSymbolicLink(root.resolve("link"), Path.of("my checkout/inexp"));
    script(
        root.resolve("jdk/bin/java"),
        """
        #!/bin/sh
        printf '%s\\n' "$@"
        for option; do
          case $option in
            -XshowSettings:properties) cat settings >&2 ;;
            --list-modules) cat modules ;;
            -XX:DumpLoadedClassList=*) echo >>rehearsals; echo java/lang/Object >"${option#*=}" ;;
            -Xshare:dump) dump=yes ;;
            -XX:SharedArchiveFile=*) [ -z "$dump" ] || { [ ! -f no-sharing ] && echo >"${option#*=}"; } || exit 1 ;;
          esac
        done
        """);
    script(
        root.resolve("bin/mvn"),
        """
        #!/bin/sh
        echo building | tee -a builds
        [ ! -f broken ] || exit 1
        sleep 0.2
        mkdir -p target/lib
        touch target/launcher/inexp.jar
        """);
    useJdk("17.0.15", "jdk.internal.vm.ci");
  }

  @Test
  void buildsOnceForSeveralStartsAndAgainAfterAChange() throws Exception {
    List<Process> starts = List.of(start("runs"), start("runs"), start("runs"));
    for (Process process : starts) {
      assertThat(output(process))
          .contains("-Dinexp.home=" + home, "-Xmx1g")
          .endsWith("org.inexp.cli.Main", "runs")
          .doesNotContain("building");
    }
    assertThat(Files.readAllLines(home.resolve("builds"))).hasSize(1);

    Files.setLastModifiedTime(home.resolve("target/launcher/built"), FileTime.fromMillis(0));
    assertThat(output(start("a b", "*", ""))).endsWith("a b", "*", "");
    assertThat(Files.readAllLines(home.resolve("builds"))).hasSize(2);
  }

  @Test
  void whatPythonLeavesBesideItsSourcesCausesNoBuild() throws Exception {
    Path python = Files.createDirectories(home.resolve("src/main/python"));
    output(start());
    Path cache = Files.createDirectory(python.resolve("__pycache__"));
    Files.setLastModifiedTime(cache, FileTime.fromMillis(System.currentTimeMillis() + 60_000));

    output(start());
    assertThat(Files.readAllLines(home.resolve("builds"))).hasSize(1);
  }

  @Test
  void aFailedOrKilledBuildDoesNotBlockTheNext() throws Exception {
    Files.createFile(home.resolve("broken"));
    Process failed = start();
    assertThat(failed.waitFor()).isEqualTo(1);
    assertThat(output(failed)).isEmpty();

    Files.delete(home.resolve("broken"));
    Files.createSymbolicLink(home.resolve("target/launcher/lock"), Path.of("" + failed.pid()));
    assertThat(output(start())).endsWith("org.inexp.cli.Main");
  }

  @ParameterizedTest
  @CsvSource({
    "17.0.15, jdk.internal.vm.ci, 23, true",
    "17.0.15, openj9.jvm, 23, false",
    "19, jdk.internal.vm.ci, 23, false",
    "21.0.4, jdk.internal.vm.ci, 23, true",
    "24.0.1, jdk.internal.vm.ci, 25, false",
    "25.0.1, jdk.internal.vm.ci, 25, false",
    "25.0.3, jdk.internal.vm.ci, 25, true",
    "26-ea, jdk.internal.vm.ci, 25, false",
  })
  void picksTheGraalSetByJdk(String release, String module, int set, boolean compiles)
      throws Exception {
    useJdk(release, module);

    assertGraal(set, compiles);
  }

  private void assertGraal(int set, boolean compiles) throws IOException {
    List<String> arguments = output(start("solve", "mine.js"));

    assertThat(arguments.get(arguments.indexOf("-cp") + 1)).contains("/graal-" + set + "/*");
    assertThat(arguments.contains("-XX:+EnableJVMCI")).isEqualTo(compiles);
  }

  @Test
  void makesOneArchiveForEachJdk() throws Exception {
    for (Process process : List.of(start(), start(), start())) {
      assertThat(output(process)).endsWith("org.inexp.cli.Main");
    }
    Path first = archive().orElseThrow();
    assertThat(Files.readAllLines(root.resolve("rehearsals"))).hasSize(1);

    useJdk("25.0.3", "jdk.internal.vm.ci");

    assertThat(archive().orElseThrow()).isRegularFile().isNotEqualTo(first);
  }

  @Test
  void startsWithoutAnArchiveThatCannotBeMadeAndDoesNotKeepTrying() throws Exception {
    Files.createFile(root.resolve("no-sharing"));

    assertThat(archive()).isEmpty();
    assertThat(archive()).isEmpty();
    assertThat(Files.readAllLines(root.resolve("rehearsals"))).hasSize(1);
  }

  @Test
  void anUnpackedZipKeepsItsArchiveInTheUsersCacheIfThereIsOne() throws Exception {
    Files.delete(home.resolve("pom.xml"));
    Files.createFile(root.resolve("cache"));
    assertThat(archive()).isEmpty();

    Files.delete(root.resolve("cache"));
    while (archive().isEmpty()) {
      Thread.sleep(50);
    }

    assertThat(archive().orElseThrow()).hasParentRaw(root.resolve("cache/inexp"));
    assertThat(home.toFile().list()).containsExactlyInAnyOrder("inexp", "src");
  }

  /** Starts the launcher, and returns the archive that it hands to Java. */
  private Optional<Path> archive() throws IOException {
    List<String> arguments = output(start());
    assertThat(arguments).endsWith("org.inexp.cli.Main");
    return arguments.stream()
        .filter(argument -> argument.startsWith("-XX:SharedArchiveFile="))
        .map(argument -> Path.of(argument.substring(argument.indexOf('=') + 1)))
        .findFirst();
  }

  @Test
  void refusesAnOldJava() throws Exception {
    useJdk("1.8.0_402", "");
    Process process = start();

    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8)).contains("Java 17");
  }

  @ParameterizedTest
  @CsvSource({
    "17.0.3-internal, jdk.internal.vm.ci, 23, true",
    "21.0.1-internal, openj9.jvm, 23, false",
    "25.0.2-internal, jdk.internal.vm.ci, 25, false",
    "25.0.3, jdk.internal.vm.ci, 25, true",
  })
  void asksAJavaThatHasNoReleaseFile(String release, String module, int set, boolean compiles)
      throws Exception {
    useJdkWithoutReleaseFile(release, module);

    assertGraal(set, compiles);
  }

  @Test
  void jdksWithoutAReleaseFileDoNotShareAnArchive() throws Exception {
    useJdkWithoutReleaseFile("17.0.3", "jdk.internal.vm.ci");
    Path first = archive().orElseThrow();
    useJdkWithoutReleaseFile("21.0.1", "jdk.internal.vm.ci");

    assertThat(archive().orElseThrow()).isNotEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource({
    "echo No runtime was found. >&2; exit 1, does not start, No runtime was found.",
    "echo hello, does not tell its version, JAVA_HOME",
    "echo '    java.version = 11.0.30' >&2, is Java 11.0.30, older than Java 17",
  })
  void saysWhatIsWrongWithAJava(String body, String fault, String detail) throws Exception {
    Files.delete(root.resolve("jdk/release"));
    script(root.resolve("jdk/bin/java"), "#!/bin/sh\n" + body + "\n");
    Process process = start();

    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8)).contains(fault, detail);
  }

  private void useJdkWithoutReleaseFile(String release, String module) throws IOException {
    Files.deleteIfExists(root.resolve("jdk/release"));
    Files.writeString(
        root.resolve("settings"),
        "    java.home = " + root.resolve("jdk") + "\n    java.version = " + release + "\n");
    Files.writeString(root.resolve("modules"), "java.base@1\n" + module + "@1\n");
  }

  private void useJdk(String release, String module) throws IOException {
    Files.writeString(
        root.resolve("jdk/release"),
        "JAVA_VERSION=\"" + release + "\"\nMODULES=\"java.base " + module + "\"\n");
  }

  private Process start(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(root.resolve("link").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
    builder.environment().put("JAVA_HOME", root.resolve("jdk").toString());
    builder.environment().put("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("XDG_CACHE_HOME", root.resolve("cache").toString());
    builder.environment().put("INEXP_JAVA_OPTS", "-Xmx1g -Da=b");
    return builder.start();
  }

  private static List<String> output(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }
}
