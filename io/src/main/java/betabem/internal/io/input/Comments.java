package betabem.internal.io.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The comments among a file's rows of data, any of which may be the header of a second table. */
final class Comments {
  record Comment(int line, String text) {}

  /** Bounds the time that a file with a remark on every row takes. */
  static final int MAX_KINDS = 2000;

  private final List<Comment> all = new ArrayList<>();
  private final Set<String> kinds = new HashSet<>();

  /** Keeps a comment, unless it differs from an earlier one only in its digits. */
  void add(int line, String text) {
    if (all.size() < MAX_KINDS) {
      StringBuilder kind = new StringBuilder();
      text.chars().filter(c -> !Character.isDigit(c)).forEach(c -> kind.append((char) c));
      if (kinds.add(kind.toString())) {
        all.add(new Comment(line, text));
      }
    }
  }

  void clear() {
    all.clear();
    kinds.clear();
  }

  List<Comment> all() {
    return all;
  }
}
