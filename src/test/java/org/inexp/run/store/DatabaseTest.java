package org.inexp.run.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sqlite.SQLiteConfig;

class DatabaseTest {
  @TempDir Path folder;

  private static Connection connect(String address) throws SQLException {
    return new SQLiteConfig().createConnection("jdbc:sqlite:" + address);
  }

  @Test
  void asksTheDriveItselfToSync() {
    try (Database database = Database.open(folder.resolve("runs.sqlite"))) {
      assertThat(database.read(() -> database.query("PRAGMA fullfsync", row -> row.getInt(1))))
          .containsExactly(1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "file:///home/a%20b%3F/runs.sqlite, file:///home/a%20b%3F/runs.sqlite",
    "file:///C:/Größe/runs.sqlite, file:///C:/Größe/runs.sqlite",
    "file://server/share/runs.sqlite, file:////server/share/runs.sqlite",
    "file://wsl$/home/runs.sqlite, file:////wsl$/home/runs.sqlite",
  })
  void anAddressHasNoAuthority(URI file, String address) {
    assertThat(Database.address(file)).isEqualTo(address);
  }

  /** Unix reads //tmp/x as /tmp/x, so the first folder can play the server. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void sqliteTakesTheAddressOfANetworkPathAndItsRefusalIsNoDamage() throws SQLException {
    Path file = folder.resolve("runs.sqlite");
    Database.open(file).close();
    URI shared = URI.create("file:/" + file.toUri().getRawPath());

    try (Connection connection = connect(Database.address(shared))) {
      assertThat(connection.getMetaData().getTables(null, null, "run", null).next()).isTrue();
    }
    SQLException refusal =
        catchThrowableOfType(SQLException.class, () -> connect(shared.toString()).close());
    assertThat(StoreException.of(file, refusal))
        .hasMessageContaining("invalid uri authority")
        .hasMessageNotContainingAny("damaged", "Move it");
  }
}
