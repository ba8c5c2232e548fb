package betabem.templates.internal.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the key that a user most likely meant. */
final class Spelling {
  private static final int LONGEST = 40;
  private static final List<String> TOP_LEVEL = List.of("format", "title", "plane");
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "e", "young",
          "nu", "poisson",
          "hole", "boundary",
          "boundaries", "boundary",
          "diameter", "radius",
          "force", "point_load",
          "ux", "displacement_x",
          "uy", "displacement_y",
          "from", "start",
          "version", "format");

  private Spelling() {}

  /** Returns what to tell a user who typed an unknown key. */
  static String advice(String typed, List<String> keys) {
    if (TOP_LEVEL.contains(typed)) {
      return "it belongs at the top of the file, above the first table";
    }
    String meant = SYNONYMS.getOrDefault(typed, Section.brief(typed, LONGEST));
    return keys.stream()
        .filter(key -> distance(meant, key) <= (key.length() + 2) / 3 || meant.startsWith(key))
        .min(Comparator.comparingInt(key -> distance(meant, key)))
        .map(key -> "did you mean '" + key + "'?")
        .orElse("the keys here are " + String.join(", ", keys));
  }

  /** Returns the fewest letters to insert, delete or replace. */
  private static int distance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 0; i < from.length(); i++) {
      int[] above = row.clone();
      row[0] = i + 1;
      for (int j = 0; j < to.length(); j++) {
        int replace = above[j] + (from.charAt(i) == to.charAt(j) ? 0 : 1);
        row[j + 1] = Math.min(replace, 1 + Math.min(row[j], above[j + 1]));
      }
    }
    return row[to.length()];
  }
}
