package betabem.tables.internal.verify;

import betabem.solver.Tolerance;
import betabem.tables.internal.HoleBatch;
import betabem.tables.internal.Parallel;
import betabem.templates.Betas;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Harter and Taluk's 448 finite-element cases of two unequal cracks at an offset hole. */
public final class HarterTaluk implements Suite {
  /** A sweep solves every pair of its lengths, so very large ones would waste work. */
  private static final int CASES_PER_SWEEP = 12;

  /** The rounding of (c1 + c2)/width, below which a printed c1 agrees with it. */
  private static final double SUM_ROUNDING = 0.5e-5;

  /**
   * A published case under a unit stress. The width is the full one, the offset runs from the left
   * edge to the hole's centre, and crack 1 is on the left.
   */
  public record Entry(
      String table,
      double hW,
      double width,
      double offset,
      double diameter,
      double c1,
      double c2,
      double k1,
      double k2)
      implements HoleBatch.Cracks {
    /** Returns d/W. */
    public double dW() {
      return 2 * offset / width;
    }

    /** Returns r/W. */
    public double rW() {
      return diameter / width;
    }

    @Override
    public double clR() {
      return 2 * c1 / diameter;
    }

    @Override
    public double crR() {
      return 2 * c2 / diameter;
    }

    /** Returns √(πa), which turns Fa into K. */
    public double referenceK() {
      return Math.sqrt(Math.PI * (c1 + diameter + c2) / 2);
    }
  }

  /** Returns the cases in their published order, with c1 restored where it is printed rounded. */
  public static List<Entry> entries() {
    return DataRow.read("harter-taluk-2004.csv").stream().map(HarterTaluk::entry).toList();
  }

  private static Entry entry(DataRow row) {
    double width = row.number("width");
    double printed = row.number("c1");
    double implied =
        new BigDecimal(row.text("c1_plus_c2_over_width"))
            .multiply(new BigDecimal(row.text("width")))
            .subtract(new BigDecimal(row.text("c2")))
            .doubleValue();
    return new Entry(
        row.text("table"),
        row.number("h_w"),
        width,
        row.number("offset"),
        row.number("diameter"),
        Math.abs(implied - printed) > 2 * SUM_ROUNDING * width ? implied : printed,
        row.number("c2"),
        row.number("k1"),
        row.number("k2"));
  }

  /** Solves cases on all cores, and returns the results in the same order. */
  public static List<Betas> betas(List<Entry> entries, Tolerance tolerance) {
    List<List<Entry>> sweeps = new ArrayList<>();
    for (List<Entry> plate : HoleBatch.group(entries, e -> List.of(e.hW, e.dW(), e.rW()))) {
      sweeps.addAll(HoleBatch.runs(plate, CASES_PER_SWEEP));
    }
    Map<Entry, Betas> solved = new HashMap<>();
    Parallel.map(sweeps, Parallel.allCores(), cases -> sweep(cases, tolerance), cases -> {})
        .forEach(solved::putAll);
    return entries.stream().map(solved::get).toList();
  }

  private static Map<Entry, Betas> sweep(List<Entry> cases, Tolerance tolerance) {
    Entry plate = cases.get(0);
    List<Betas> betas = new HoleBatch(cases).solve(plate.hW, plate.dW(), plate.rW(), tolerance);
    Map<Entry, Betas> solved = new HashMap<>();
    for (int i = 0; i < cases.size(); i++) {
      solved.put(cases.get(i), betas.get(i));
    }
    return solved;
  }

  @Override
  public String name() {
    return "harter-taluk";
  }

  @Override
  public String source() {
    return "Offset hole, by finite elements: Harter and Taluk, AFRL-VA-WP-TR-2004-3112";
  }

  @Override
  public List<Case> solve(Tolerance tolerance) {
    List<Entry> entries = entries();
    List<Betas> solved = betas(entries, tolerance);
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      Entry e = entries.get(i);
      Betas betas = solved.get(i);
      Map<String, Double> inputs = new LinkedHashMap<>();
      inputs.put("width", e.width);
      inputs.put("offset", e.offset);
      inputs.put("diameter", e.diameter);
      inputs.put("c1", e.c1);
      inputs.put("c2", e.c2);
      // K is listed with four decimals, of which the last is padding.
      cases.add(
          Case.of(inputs, betas.error())
              .compare("k1", betas.faL() * e.referenceK(), e.k1, 0.0005)
              .compare("k2", betas.faR() * e.referenceK(), e.k2, 0.0005));
    }
    return cases;
  }

  /** The source scatters by about 1%: half of that may be bias, and the tails may be heavy. */
  @Override
  public List<Rule> rules(Tolerance tolerance) {
    return List.of(
        Rule.meanWithin(0.005),
        Rule.shareOutside(0.015, 0.15),
        Rule.shareOutside(0.025, 0.05),
        Rule.allWithin(0.07));
  }

  /** Waldman, DST-Group-RR-0437, Section 6.4. */
  @Override
  public Optional<Reported> reported() {
    return Optional.of(new Reported("FADD2D", 0.994, 0.014, 0.782, 0.892));
  }
}
