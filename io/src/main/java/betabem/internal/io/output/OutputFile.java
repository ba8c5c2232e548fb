package betabem.internal.io.output;

import betabem.solver.InvalidInputException;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** A destination that was found writable before any long work, and is replaced atomically. */
public final class OutputFile {
  private static final int BUFFER = 1 << 16;
  private static final int MAX_LINKS = 40;

  private final Path given;
  private final Path target;
  private final Path folder;
  private final String extension;

  /** Writes a file's contents to a stream or a writer. */
  @FunctionalInterface
  public interface Content<T> {
    /** Writes everything; closing {@code out} is allowed but not needed. */
    void writeTo(T out) throws IOException;
  }

  private OutputFile(Path given, Path target, String extension) {
    this.given = given;
    this.target = target;
    this.folder = Objects.requireNonNullElse(target.getParent(), target);
    this.extension = extension;
  }

  /**
   * Checks a destination without touching it.
   *
   * @param extensions those allowed, in lower case and without the dot
   * @throws InvalidInputException if it has another extension or cannot be written
   */
  public static OutputFile check(Path path, List<String> extensions) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    String extension = name.substring(name.lastIndexOf('.') + 1);
    if (!name.contains(".") || !extensions.contains(extension)) {
      throw refusal(path, "its name must end in one of ." + String.join(", .", extensions));
    }
    try {
      OutputFile file = new OutputFile(path, followLinks(path), extension);
      file.requireWritable();
      return file;
    } catch (IOException e) {
      throw refusal(path, reason(e));
    }
  }

  /** Returns the extension, in lower case and without the dot. */
  public String extension() {
    return extension;
  }

  /** Replaces the file with UTF-8 text, as {@link #write} does. */
  public void writeText(Content<Writer> content) {
    write(
        stream -> {
          try (Writer out =
              new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), BUFFER)) {
            content.writeTo(out);
          }
        });
  }

  /** Replaces the file, keeping its permissions. If anything fails, the old file stays whole. */
  public void write(Content<OutputStream> content) {
    try (ScratchFile draft = ScratchFile.in(folder)) {
      try (OutputStream out = new BufferedOutputStream(draft.open(), BUFFER)) {
        content.writeTo(out);
      }
      try (FileChannel channel = FileChannel.open(draft.path(), StandardOpenOption.WRITE)) {
        channel.force(false);
      }
      keepPermissions(draft.path());
      Files.move(draft.path(), target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw refusal(given, reason(e));
    }
  }

  private void keepPermissions(Path draft) {
    try {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    } catch (IOException | UnsupportedOperationException e) {
      // There is no old file, or this file system has no such permissions.
    }
  }

  private void requireWritable() throws IOException {
    if (!Files.isDirectory(folder)) {
      throw refusal(given, "the folder " + folder + " does not exist; create it first");
    }
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw refusal(given, "it is a folder or a device; name an ordinary file");
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw refusal(given, "it is read-only");
    }
    ScratchFile.in(folder).close();
  }

  /** Writing through a link replaces the file that it names, which need not exist yet. */
  private static Path followLinks(Path path) throws IOException {
    Path target = path.toAbsolutePath();
    for (int i = 0; Files.isSymbolicLink(target); i++) {
      if (i == MAX_LINKS) {
        throw refusal(path, "it is a loop of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException f ? f.getReason() : e.getMessage();
    return reason == null ? e.toString() : reason;
  }

  private static InvalidInputException refusal(Path path, String cause) {
    return new InvalidInputException("cannot write " + path + ": " + cause);
  }
}
