package betabem.internal.templates.deck;

import betabem.solver.InvalidInputException;
import java.util.List;
import java.util.regex.Pattern;

/** One line of values, whose fields are asked for by the names that messages give them. */
final class DeckLine {
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,9}");
  private static final Pattern REAL =
      Pattern.compile("[+-]?(\\d++([.,]\\d*+)?|\\.\\d++)([eEdD][+-]?\\d++)?");
  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  /**
   * Far beyond any real value, and small enough that a product of two is within the solver's range.
   */
  private static final double LARGEST = 1e30;

  /** The most characters of a faulty line that a message repeats. */
  private static final int QUOTED = 60;

  private final String file;
  private final int number;
  private final List<String> names;
  private final List<String> fields;

  DeckLine(String file, int number, String subject, String text, List<String> names) {
    this.file = file;
    this.number = number;
    this.names = names;
    fields = List.of(text.split(" +", -1));
    if (fields.size() != names.size()) {
      throw error(
          "expected "
              + subject
              + ", as "
              + names.size()
              + " fields separated by spaces ("
              + String.join(", ", names)
              + "), but found "
              + quote(text));
    }
  }

  static String quote(String text) {
    String shown = text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }

  /** Returns the line's number in the file, from 1. */
  int number() {
    return number;
  }

  int integer(String name) {
    if (!INTEGER.matcher(field(name)).matches()) {
      throw refusal(name, "it must be a whole number of at most nine digits");
    }
    return Integer.parseInt(field(name));
  }

  int integer(String name, int least, int most) {
    int value = integer(name);
    if (value < least || value > most) {
      throw refusal(name, "it must be from " + least + " to " + most);
    }
    return value;
  }

  /** Takes Fortran's D exponent, and a decimal comma that cannot be marking thousands. */
  double real(String name) {
    String text = field(name);
    if (!REAL.matcher(text).matches()) {
      throw refusal(name, "it must be a number, such as -12.5 or 1.25E+01");
    }
    if (THOUSANDS.matcher(text).matches()) {
      throw refusal(name, "the comma may mark decimals or thousands; write a point or no mark");
    }
    double value = Double.parseDouble(text.replace(',', '.').replace('d', 'e').replace('D', 'e'));
    if (Math.abs(value) > LARGEST) {
      throw refusal(name, "its size must be at most 1e30");
    }
    return value + 0.0; // Fortran prints -0.000000.
  }

  /** Refuses any value but the one whose meaning is known. */
  void requireKnown(String name, int known) {
    if (real(name) != known) {
      throw refusal(name, "only the meaning of " + known + " is known here");
    }
  }

  /** Requires the number that an item has by its place in its list. */
  void requirePlace(String name, int place) {
    if (integer(name) != place) {
      throw refusal(name, "expected " + place + "; check the numbering and the counts above");
    }
  }

  InvalidInputException refusal(String name, String rule) {
    return error(name + " is " + quote(field(name)) + "; " + rule);
  }

  InvalidInputException error(String cause) {
    return InvalidInputException.at(file, number, cause);
  }

  private String field(String name) {
    return fields.get(names.indexOf(name));
  }
}
