package betabem.fatigue.internal.data;

import betabem.fatigue.DataSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** How some data were read. */
public record Source(
    Optional<Path> file, String layout, List<String> columns, List<String> unusedColumns, int size)
    implements DataSource {
  /** Describes numbers that stand in the model file. */
  public static Source inline(String layout, int size, String... columns) {
    return new Source(Optional.empty(), layout, List.of(columns), List.of(), size);
  }
}
