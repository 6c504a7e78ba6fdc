package org.inexp.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a plugin cannot reach. Every file and server here is the test's own. */
class SandboxTest extends PluginFixture {
  private Path outside;

  @BeforeEach
  void makeFileOutside() throws IOException {
    outside = Files.writeString(root.resolve("outside.js"), "1");
    Files.createSymbolicLink(folder.resolve("link.js"), outside);
    Files.createSymbolicLink(folder.resolve("door"), root);
    Files.createDirectory(root.resolve("my plugins 2"));
    Files.writeString(root.resolve("my plugins 2/outside.js"), "1");
  }

  @Test
  void hasNoGlobalsThatLeadToTheHost() {
    load(
        """
        console.log(["Java", "java", "javax", "Packages", "Polyglot", "Graal", "load", "loadWithNewGlobal",
          "print", "read", "readline", "exec", "quit", "$ENV", "$EXEC", "arguments", "process", "require",
          "fetch", "XMLHttpRequest", "Worker", "host"].filter(name => name in globalThis));
        """);

    assertThat(log).containsExactly("[]");
  }

  @Test
  void saysThatJavaIsNotThere() {
    assertThat(faultOf(() -> valueOf("return Java.type('java.lang.Math').abs(1);")))
        .hasMessageContainingAll("line 2", "Java is not defined", "nothing else");
  }

  @Test
  void whatTheHostHandsOverHasNoJavaMethods() throws IOException {
    Files.writeString(folder.resolve("m.csv"), "1,2");

    double count =
        valueOf(
            """
            const things = [x, inexp.readMatrix("m.csv"), inexp.readMatrix("m.csv")[0], inexp.readText("m.csv")];
            try { inexp.readText("none"); } catch (error) { things.push(error); }
            return 10 * things.length + things.filter(t => t.getClass || t.getCause || t.class).length;
            """);

    assertThat(count).isEqualTo(50);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../outside.js",
        "./sub/../../outside.js",
        "../my plugins 2/outside.js",
        "ABSOLUTE",
        "./link.js",
        "./door/outside.js",
        "./door/missing.js"
      })
  void cannotReachAFileOutsideItsFolder(String name) {
    String path = "'" + name.replace("ABSOLUTE", outside.toString().replace('\\', '/')) + "'";
    for (String statement :
        new String[] {
          "inexp.readText(@);",
          "inexp.readMatrix(@);",
          "inexp.readText(inexp.param('file', @));",
          "import @;",
          "await import(@);",
          "export const set = {type: 'polytope', file: @};"
        }) {
      String text = statement.replace("@", path) + "export const objective = x => 0;" + REST;

      assertThat(faultOf(() -> problem(text)))
          .as(statement)
          .hasMessageContainingAll("mine.js", "outside its folder");
    }
    assertThat(filesRead).isEmpty();
  }

  @Test
  void readsTheFileThatTheUserNamedAndNoOther() throws IOException {
    Files.writeString(root.resolve("other.txt"), "2");
    Map<String, String> named = Map.of("file", "outside.js", "folder", root.toString());

    load("console.log(inexp.readText(inexp.param('file', '')))", named);

    assertThat(log).containsExactly("1");
    assertThat(
            faultOf(() -> load("inexp.readText(inexp.param('folder', '') + '/other.txt')", named)))
        .hasMessageContaining("outside its folder");
    assertThat(filesRead).containsExactly(outside);
  }

  @Test
  void followsALinkThatStaysInItsFolder() throws IOException {
    Path inside = Files.writeString(folder.resolve("inside.txt"), "in");
    Files.createSymbolicLink(folder.resolve("alias.txt"), inside);

    load("console.log(inexp.readText('alias.txt'))");

    assertThat(log).containsExactly("in");
  }

  @Test
  void cannotReachAServerOrAFileByItsUrl() throws IOException {
    try (ServerSocketChannel server = ServerSocketChannel.open()) {
      server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      server.configureBlocking(false);
      String address = "http://127.0.0.1:" + server.socket().getLocalPort() + "/a.js";

      for (String url :
          new String[] {address, "jar:" + address + "!/a.js", outside.toUri().toString()}) {
        for (String statement :
            new String[] {"import '@';", "inexp.readText('@');", "fetch('@');"}) {
          assertThat(faultOf(() -> load(statement.replace("@", url)))).as(statement).isNotNull();
        }
      }

      assertThat(server.accept()).isNull();
      assertThat(filesRead).isEmpty();
    }
  }
}
