package betabem.solver.internal.geometry;

import betabem.internal.solver.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A part of a curve, enclosed by its chord thickened by its sagitta, for proximity tests. */
public record Span(Curve curve, double from, double to, Line chord, double sagitta) {
  public static Span of(Curve curve, double from, double to) {
    Line chord = new Line(curve.at(from), curve.chord(from, to));
    return new Span(curve, from, to, chord, curve.sagitta(from, to));
  }

  /** Returns a point at which the two come within {@code reach} of each other, if there is one. */
  public Optional<Vec> contact(Span other, double reach) {
    if (chordDistance(other) - sagitta - other.sagitta > reach) {
      return Optional.empty();
    }
    if (sagitta + other.sagitta <= 0.1 * reach) {
      return Optional.of(nearestOnChord(other));
    }
    if (other.sagitta > sagitta) {
      return other.contact(this, reach);
    }
    Optional<Vec> first = half(0).contact(other, reach);
    return first.isPresent() ? first : half(1).contact(other, reach);
  }

  /** Returns the parameters on the first curve at which the second crosses it at an angle. */
  public static List<Double> crossings(Curve first, Curve second) {
    List<Double> found = new ArrayList<>();
    of(first, 0, 1).crossings(of(second, 0, 1), found);
    return found;
  }

  private void crossings(Span other, List<Double> found) {
    if (chordDistance(other) > sagitta + other.sagitta) {
      return;
    }
    boolean bent = curve.sweep() * (to - from) > 0.02;
    if (bent || other.curve.sweep() * (other.to - other.from) > 0.02) {
      for (int which = 0; which < 2; which++) {
        (bent ? half(which) : this).crossings(bent ? other : other.half(which), found);
      }
      return;
    }
    // Newton's method, which gives up on curves that run together.
    double s = 0.5 * (from + to);
    double t = 0.5 * (other.from + other.to);
    for (int i = 0; i < 12; i++) {
      Vec miss = other.curve.at(t).minus(curve.at(s));
      Vec a = curve.derivative(s);
      Vec b = other.curve.derivative(t);
      if (Math.abs(a.unit().cross(b.unit())) < 0.01) {
        return;
      }
      s += miss.cross(b) / a.cross(b);
      t += miss.cross(a) / a.cross(b);
    }
    boolean met = other.curve.at(t).distance(curve.at(s)) <= 1e-10 * curve.derivative(s).length();
    if (met && s >= 0 && s <= 1 && t >= 0 && t <= 1) {
      found.add(s);
    }
  }

  /** Returns the distance between the two, to within a quarter of it or {@code resolution}. */
  public double gap(Span other, double resolution) {
    return gap(other, resolution, Double.POSITIVE_INFINITY);
  }

  private double gap(Span other, double resolution, double best) {
    double distance = chordDistance(other);
    double doubt = sagitta + other.sagitta;
    if (distance - doubt >= 0.9 * best) {
      return best;
    }
    if (doubt <= Math.max(0.1 * distance, resolution)) {
      return Math.min(best, distance);
    }
    if (other.sagitta > sagitta) {
      return other.gap(this, resolution, best);
    }
    Span first = half(0);
    Span second = half(1);
    boolean inOrder = first.chordDistance(other) <= second.chordDistance(other);
    double nearer = (inOrder ? first : second).gap(other, resolution, best);
    return (inOrder ? second : first).gap(other, resolution, nearer);
  }

  /** Returns the angle that this part subtends at a point off it, anticlockwise positive. */
  public double subtended(Vec point) {
    if (chord.distance(point) > sagitta || sagitta == 0 || Math.abs(to - from) < 1e-9) {
      return chord.start().minus(point).angleTo(chord.at(1).minus(point));
    }
    return half(0).subtended(point) + half(1).subtended(point);
  }

  private Span half(int which) {
    double middle = 0.5 * (from + to);
    return which == 0 ? of(curve, from, middle) : of(curve, middle, to);
  }

  private double chordDistance(Span other) {
    if (crossing(other) >= 0) {
      return 0;
    }
    return Math.min(
        Math.min(chord.distance(other.chord.start()), chord.distance(other.chord.at(1))),
        Math.min(other.chord.distance(chord.start()), other.chord.distance(chord.at(1))));
  }

  private Vec nearestOnChord(Span other) {
    double crossing = crossing(other);
    if (crossing >= 0) {
      return chord.at(crossing);
    }
    Vec best = chord.start();
    for (double s :
        new double[] {1, chord.nearest(other.chord.start()), chord.nearest(other.chord.at(1))}) {
      if (other.chord.distance(chord.at(s)) < other.chord.distance(best)) {
        best = chord.at(s);
      }
    }
    return best;
  }

  /** Returns the parameter on this chord at which the other crosses it, or −1. */
  private double crossing(Span other) {
    Vec step = chord.step();
    Vec otherStep = other.chord.step();
    double determinant = step.cross(otherStep);
    // Chords in line would cross wherever round-off put them; their ends give the distance.
    if (determinant * determinant <= 1e-24 * step.dot(step) * otherStep.dot(otherStep)) {
      return -1;
    }
    Vec offset = other.chord.start().minus(chord.start());
    double s = offset.cross(otherStep) / determinant;
    double t = offset.cross(step) / determinant;
    boolean inside = s >= 0 && s <= 1 && t >= 0 && t <= 1;
    return inside && other.chord.distance(chord.at(s)) <= 1e-9 * step.length() ? s : -1;
  }
}
