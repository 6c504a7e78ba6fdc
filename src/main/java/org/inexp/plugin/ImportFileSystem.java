package org.inexp.plugin;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.DirectoryStream;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graalvm.polyglot.io.FileSystem;
import org.inexp.core.ProblemException;
import org.jspecify.annotations.Nullable;

/** All that {@code import} sees of the disk: the text of modules in the plugin's folder. */
final class ImportFileSystem implements FileSystem {
  private final FileRules rules;
  private final PluginHost host;
  private final Map<Path, String> modules = new LinkedHashMap<>();
  private @Nullable ProblemException refusal;

  ImportFileSystem(PluginSource source, FileRules rules, PluginHost host) {
    this.rules = rules;
    this.host = host;
    modules.put(source.file(), source.text());
  }

  /** Returns the text of the plugin and of all that it has imported. */
  String allText() {
    return String.join("\n", modules.values());
  }

  /** Returns, once, why the last import was refused; GraalJS would only say that it failed. */
  Optional<ProblemException> takeRefusal() {
    Optional<ProblemException> last = Optional.ofNullable(refusal);
    refusal = null;
    return last;
  }

  private String text(Path path) throws IOException {
    try {
      return modules.computeIfAbsent(rules.inFolder(path.toString()), host::readModule);
    } catch (ProblemException e) {
      refusal = e;
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public Path parsePath(URI uri) {
    refusal =
        new ProblemException(
            "A plugin may not import \"" + uri + "\". Use a relative path, such as ./helpers.js.");
    throw new UnsupportedOperationException(refusal.getMessage());
  }

  @Override
  public Path parsePath(String path) {
    return Path.of(path);
  }

  @Override
  public Path toAbsolutePath(Path path) {
    return rules.folder().resolve(path);
  }

  @Override
  public Path toRealPath(Path path, LinkOption... options) {
    return toAbsolutePath(path).normalize();
  }

  @Override
  public void checkAccess(Path path, Set<? extends AccessMode> modes, LinkOption... options)
      throws IOException {
    text(path);
  }

  @Override
  public Map<String, Object> readAttributes(Path path, String attributes, LinkOption... options)
      throws IOException {
    return Map.of("isRegularFile", true, "isDirectory", false, "size", (long) bytes(path).length);
  }

  @Override
  public SeekableByteChannel newByteChannel(
      Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    return new ReadOnlyChannel(ByteBuffer.wrap(bytes(path)));
  }

  private byte[] bytes(Path path) throws IOException {
    return SourceText.withPlainLineEnds(text(path)).getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
    throw new AccessDeniedException(folder.toString());
  }

  @Override
  public void delete(Path path) throws IOException {
    throw new AccessDeniedException(path.toString());
  }

  @Override
  public DirectoryStream<Path> newDirectoryStream(
      Path folder, DirectoryStream.Filter<? super Path> filter) throws IOException {
    throw new AccessDeniedException(folder.toString());
  }

  private record ReadOnlyChannel(ByteBuffer content) implements SeekableByteChannel {
    @Override
    public int read(ByteBuffer target) {
      if (!content.hasRemaining()) {
        return -1;
      }
      int count = Math.min(target.remaining(), content.remaining());
      target.put(content.slice(content.position(), count));
      content.position(content.position() + count);
      return count;
    }

    @Override
    public int write(ByteBuffer source) {
      throw new NonWritableChannelException();
    }

    @Override
    public long position() {
      return content.position();
    }

    @Override
    public SeekableByteChannel position(long position) {
      content.position((int) Math.min(position, content.limit()));
      return this;
    }

    @Override
    public long size() {
      return content.limit();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
      throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
      return true;
    }

    @Override
    public void close() {}
  }
}
