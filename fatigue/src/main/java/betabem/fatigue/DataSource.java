package betabem.fatigue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Says where a spectrum or a rate table came from, and how it was read. Users do not implement this
 * interface, and it may gain methods.
 */
public interface DataSource {
  /** Returns the data file, or nothing if the numbers stand in the model file. */
  Optional<Path> file();

  /** Returns the name of the layout that was found, such as {@code blocks} or {@code sequence}. */
  String layout();

  /**
   * Returns what each column was taken for, from left to right. Where its heading says so in other
   * words, that follows, as in {@code range from 'stress_range'}.
   */
  List<String> columns();

  /** Returns the headings of the columns that were not read. */
  List<String> unusedColumns();

  /** Returns the number of blocks, of points in a sequence, or of points in a rate table. */
  int size();
}
