package betabem.tables.internal.input;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** A numeric column that a command looks for. Letter case, spaces and punctuation do not count. */
public final class Field {
  /** Separators are not among the ignored marks, so a line split wrongly matches nothing. */
  private static final Pattern IGNORED = Pattern.compile("[^\\p{L}\\p{N},;|\\t]");

  private final String name;
  private final Set<String> keys = new HashSet<>();

  private Field(String name) {
    this.name = name;
  }

  /** Returns the field with this name and these other spellings. */
  public static Field of(String name, String... aliases) {
    Field field = new Field(name);
    field.keys.add(key(name));
    List.of(aliases).forEach(alias -> field.keys.add(key(alias)));
    return field;
  }

  /** Returns the name that messages and outputs use. */
  public String name() {
    return name;
  }

  boolean matches(Heading heading) {
    return keys.contains(heading.key());
  }

  static String key(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return IGNORED.matcher(plain).replaceAll("");
  }
}
