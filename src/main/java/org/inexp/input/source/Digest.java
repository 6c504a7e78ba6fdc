package org.inexp.input.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.TreeMap;
import org.inexp.input.json.Json;

/** A SHA-256 of texts and JSON values. No two sequences of them give it the same bytes. */
public final class Digest {
  private final MessageDigest sha;

  public Digest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }

  /** Returns the plain SHA-256 of some bytes. */
  static String of(InputStream bytes) throws IOException {
    Digest digest = new Digest();
    new DigestInputStream(bytes, digest.sha).transferTo(OutputStream.nullOutputStream());
    return digest.hex();
  }

  public Digest add(String text) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Character.BYTES * text.length());
    bytes.putInt(text.length()).asCharBuffer().put(text);
    sha.update(bytes.array());
    return this;
  }

  /** Adds a value, whatever its layout and the order of its keys. */
  public Digest add(Json json) {
    if (json instanceof Json.Members members) {
      add("{");
      new TreeMap<>(members.byKey())
          .forEach((key, member) -> add(":").add(key).add(member.value()));
      return add("}");
    }
    if (json instanceof Json.Items list) {
      add("[");
      list.items().forEach(this::add);
      return add("]");
    }
    if (json instanceof Json.Numbers numbers) {
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.values().length);
      bytes.asDoubleBuffer().put(numbers.values());
      add("numbers " + numbers.values().length).sha.update(bytes);
      return this;
    }
    return json instanceof Json.Text text ? add("text").add(text.value()) : add(json.describe());
  }

  public String hex() {
    return HexFormat.of().formatHex(sha.digest());
  }
}
