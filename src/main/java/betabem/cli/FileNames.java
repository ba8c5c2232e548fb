package betabem.cli;

import java.io.File;
import java.io.PrintWriter;

/**
 * Java reads file names in the locale's character set. With no locale that is ASCII, and a file
 * with an accent anywhere in its path seems not to exist. The launchers choose UTF-8 then, but
 * {@code java -jar} cannot.
 */
final class FileNames {
  /** What Java puts for a byte that it cannot decode. */
  private static final char UNDECODED = 0xFFFD;

  private FileNames() {}

  /** Adds the likely cause to a failure's message, if that is the character set. */
  static void explain(String message, PrintWriter err) {
    String folder = System.getProperty("user.dir", "");
    boolean folderLost =
        (folder.indexOf(UNDECODED) >= 0 || folder.contains("?")) && !new File(folder).isDirectory();
    boolean nameLost =
        message.contains("unmappable characters")
            || (message.indexOf(UNDECODED) >= 0 && message.contains("exist"));
    if (folderLost || nameLost) {
      String charset = System.getProperty("sun.jnu.encoding", "unknown");
      err.println(
          "betabem: "
              + (folderLost ? "the current folder's path" : "the file's name")
              + " has characters outside the locale's character set, "
              + charset
              + ", so Java cannot use it; "
              + (charset.equals("UTF-8")
                  ? "rename it, or set LC_ALL to the locale that it was named in"
                  : "set LC_ALL=C.UTF-8"));
    }
  }
}
