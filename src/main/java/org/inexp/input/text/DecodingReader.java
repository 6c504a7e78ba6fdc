package org.inexp.input.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.inexp.core.ProblemException;

/**
 * Decodes text as editors and spreadsheets save it: UTF-8, UTF-16 or UTF-32, with or without a
 * byte-order mark. A byte that is not UTF-8 counts as Windows-1252, so that a file which was edited
 * under both also reads well.
 */
final class DecodingReader extends Reader {
  private static final int BUFFER = 1 << 14;

  private final InputStream source;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private boolean begun;
  private boolean ended;
  private boolean usedCodePage;

  /** Wraps a stream that supports {@code mark}. */
  DecodingReader(InputStream source) throws IOException {
    this.source = source;
    this.decoder = charset(FileBytes.peek(source, 4)).newDecoder();
  }

  /** Tells whether some byte so far was read as Windows-1252. */
  boolean usedCodePage() {
    return usedCodePage;
  }

  /** Without a mark, the zero bytes of the first ASCII characters give a wide encoding away. */
  private static Charset charset(byte[] first) {
    if (first.length < 2) {
      return UTF_8;
    }
    int pair = (first[0] & 0xff) << 8 | (first[1] & 0xff);
    boolean littleEndian = pair == 0xfffe || (first[0] != 0 && first[1] == 0);
    if (first.length == 4 && littleEndian && first[2] == 0 && first[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (first.length == 4 && pair == 0 && first[3] != 0) {
      return Charset.forName("UTF-32BE");
    }
    if (littleEndian) {
      return UTF_16LE;
    }
    return pair == 0xfeff || (first[0] == 0 && first[1] != 0) ? UTF_16BE : UTF_8;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private void decodeMore() throws IOException {
    int read = source.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = read < 0;
    bytes.position(bytes.position() + Math.max(read, 0)).flip();
    chars.clear();
    // No byte yields more than one character, so chars cannot overflow.
    for (CoderResult result = decoder.decode(bytes, chars, ended);
        result.isError();
        result = decoder.decode(bytes, chars, ended)) {
      if (!decoder.charset().equals(UTF_8)) {
        throw new ProblemException(
            "The file begins as %s text but is damaged or cut short. Save it again as UTF-8."
                .formatted(decoder.charset()));
      }
      usedCodePage = true;
      chars.put(CodePage.CHARACTERS.charAt(bytes.get() & 0xff));
    }
    bytes.compact();
    chars.flip();
    if (!begun && chars.hasRemaining()) {
      begun = true;
      chars.position(chars.get(0) == '\uFEFF' ? 1 : 0);
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  /** Loaded only when a file needs it. */
  private static final class CodePage {
    static final String CHARACTERS = characters();

    private static String characters() {
      byte[] all = new byte[256];
      for (int i = 0; i < all.length; i++) {
        all[i] = (byte) i;
      }
      return new String(all, Charset.forName("windows-1252"));
    }
  }
}
