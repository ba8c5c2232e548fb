package betabem.internal.templates.model;

import betabem.solver.InvalidInputException;
import betabem.solver.Load;
import betabem.solver.Load.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Adds up the loads on one place, since a model file has one key for each kind. */
final class Superposition {
  /** Two pins' forces are parallel if the angle between them, in radians, is only round-off. */
  private static final double PARALLEL = 1e-14;

  private Superposition() {}

  /**
   * Returns loads with the same effect that a file can hold, in the order in which their kinds
   * first appear.
   *
   * @throws InvalidInputException if there are none
   */
  static List<Load> oneOfEachKind(List<Load> loads) {
    // A file may not give `displacement` beside one of its components.
    boolean bothComponents = loads.stream().anyMatch(load -> load.kind() == Kind.DISPLACEMENT);
    Map<Kind, Load> sums = new LinkedHashMap<>();
    for (Load given : loads) {
      if (given.kind() == Kind.FUNCTION) {
        throw function();
      }
      Load load = bothComponents ? withBothComponents(given) : given;
      sums.merge(load.kind(), load, Superposition::sum);
    }
    return List.copyOf(sums.values());
  }

  private static InvalidInputException function() {
    return new InvalidInputException(
        "a load that is a Java function cannot be written in a model file; give it by numbers");
  }

  private static Load withBothComponents(Load load) {
    if (load.kind() != Kind.DISPLACEMENT_X && load.kind() != Kind.DISPLACEMENT_Y) {
      return load;
    }
    double start = load.start().get(0);
    double end = load.end().get(0);
    return load.kind() == Kind.DISPLACEMENT_X
        ? Load.of(Kind.DISPLACEMENT, List.of(start, 0.0), List.of(end, 0.0))
        : Load.of(Kind.DISPLACEMENT, List.of(0.0, start), List.of(0.0, end));
  }

  private static Load sum(Load a, Load b) {
    return switch (a.kind()) {
      case TRACTION, PRESSURE, SHEAR, STRESS, DISPLACEMENT, DISPLACEMENT_X, DISPLACEMENT_Y ->
          termByTerm(a, b);
      case PIN -> pins(a, b);
      case PRESSURE_PROFILE -> profiles(byDistance(a), byDistance(b));
      case FUNCTION -> throw function();
    };
  }

  private static Load termByTerm(Load a, Load b) {
    return Load.of(a.kind(), plus(a.start(), b.start()), plus(a.end(), b.end()));
  }

  private static List<Double> plus(List<Double> a, List<Double> b) {
    return IntStream.range(0, a.size()).mapToObj(i -> a.get(i) + b.get(i)).toList();
  }

  /** A pin bears on the half of the hole that its force points to, so only like forces add. */
  private static Load pins(Load a, Load b) {
    List<Double> p = a.start();
    List<Double> q = b.start();
    double cross = p.get(0) * q.get(1) - p.get(1) * q.get(0);
    double dot = p.get(0) * q.get(0) + p.get(1) * q.get(1);
    if (Math.abs(cross) > PARALLEL * dot) {
      throw new InvalidInputException(
          "two pins push in different directions, and a model file takes one pin to a hole");
    }
    return termByTerm(a, b);
  }

  /** The sum is linear between the distances of both, and is known only where both are. */
  private static Load profiles(NavigableMap<Double, Double> a, NavigableMap<Double, Double> b) {
    double from = Math.max(a.firstKey(), b.firstKey());
    double to = Math.min(a.lastKey(), b.lastKey());
    if (from >= to) {
      throw new InvalidInputException(
          "two pressure profiles share no distances; each must cover the whole path");
    }
    NavigableSet<Double> distances = new TreeSet<>(a.keySet());
    distances.addAll(b.keySet());
    List<Double> rows = new ArrayList<>();
    for (double distance : distances.subSet(from, true, to, true)) {
      rows.add(distance);
      rows.add(pressure(a, distance) + pressure(b, distance));
    }
    try {
      return Load.of(Kind.PRESSURE_PROFILE, rows, rows);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "its pressure profiles cannot be added up for a model file: " + e.getMessage());
    }
  }

  private static NavigableMap<Double, Double> byDistance(Load profile) {
    List<Double> rows = profile.start();
    NavigableMap<Double, Double> pressures = new TreeMap<>();
    for (int i = 0; i < rows.size(); i += 2) {
      // Adding zero turns −0 into 0, which a sorted map would tell apart.
      pressures.put(rows.get(i) + 0.0, rows.get(i + 1));
    }
    return pressures;
  }

  private static double pressure(NavigableMap<Double, Double> profile, double distance) {
    Map.Entry<Double, Double> below = Objects.requireNonNull(profile.floorEntry(distance));
    Map.Entry<Double, Double> above = profile.higherEntry(distance);
    if (above == null) {
      return below.getValue();
    }
    double share = (distance - below.getKey()) / (above.getKey() - below.getKey());
    return below.getValue() + share * (above.getValue() - below.getValue());
  }
}
