package betabem.internal.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** A new, empty file that is removed when it is closed, or when the program is interrupted. */
final class ScratchFile implements AutoCloseable {
  private final Path path;
  private final Thread cleaner = new Thread(this::remove);
  private boolean removed;

  private ScratchFile(Path path) {
    this.path = path;
  }

  /** Unlike {@code Files.createTempFile}, this gives the file the user's usual permissions. */
  static ScratchFile in(Path folder) throws IOException {
    String name = ".betabem-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
    ScratchFile file = new ScratchFile(folder.resolve(name));
    try {
      Runtime.getRuntime().addShutdownHook(file.cleaner);
    } catch (IllegalStateException e) {
      throw new IOException("interrupted", e);
    }
    try {
      file.create();
    } catch (IOException e) {
      file.close();
      throw e;
    }
    return file;
  }

  Path path() {
    return path;
  }

  /** Opens the file for writing, without bringing it back if it has been removed. */
  OutputStream open() throws IOException {
    return Files.newOutputStream(path, StandardOpenOption.WRITE);
  }

  @Override
  public void close() {
    remove();
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException e) {
      // The program is ending, and the hook will find nothing to do.
    }
  }

  private synchronized void create() throws IOException {
    if (removed) {
      throw new IOException("interrupted");
    }
    Files.createFile(path);
  }

  private synchronized void remove() {
    removed = true;
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // A stray file must not hide the result, or the failure that led here.
    }
  }
}
