package betabem.templates.internal.catalog;

import betabem.solver.InvalidInputException;
import betabem.templates.PlateLoad;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The checked values of one case of a template. */
public final class ParameterValues {
  /** A ligament under this share of its scale cannot be told from none. */
  private static final double LEAST_LIGAMENT = 1e-9;

  private final Map<String, Object> defaults = new HashMap<>();
  private final Map<String, Object> given = new HashMap<>();

  /** Starts from the defaults. */
  public ParameterValues(List<Parameter> parameters) {
    parameters.forEach(p -> defaults.put(p.name(), p.check(p.defaultValue())));
  }

  /** Sets a value, or refuses it. */
  public void set(Parameter parameter, Object value) {
    if (given.put(parameter.name(), parameter.check(value)) != null) {
      throw new InvalidInputException(parameter.name() + " is given twice");
    }
  }

  /** Returns a word, or a number as it is printed. */
  public String text(String name) {
    return get(name) instanceof Double number ? Parameter.text(number) : get(name).toString();
  }

  double number(String name) {
    return (Double) get(name);
  }

  PlateLoad load() {
    return PlateLoad.named(text("load"));
  }

  /** Refuses the case, with what would otherwise happen, unless a number is under its limit. */
  void requireBelow(String name, double limit, String fault) {
    if (!(number(name) < limit - LEAST_LIGAMENT * Math.max(1, limit))) {
      throw new InvalidInputException(
          fault
              + ": "
              + name
              + " is "
              + text(name)
              + " and must be less than "
              + Parameter.text(limit));
    }
  }

  private Object get(String name) {
    Object value = given.containsKey(name) ? given.get(name) : defaults.get(name);
    if (value == null) {
      throw new IllegalArgumentException("no parameter " + name);
    }
    return value;
  }
}
