package betabem.verify.internal.suites;

import betabem.internal.solver.Parallel;
import betabem.internal.tables.HoleBatch;
import betabem.internal.tables.PublishedCases;
import betabem.internal.tables.PublishedCases.HarterTalukCase;
import betabem.internal.verify.PassRule;
import betabem.internal.verify.Suite;
import betabem.internal.verify.VerificationCase;
import betabem.solver.Tolerance;
import betabem.templates.Betas;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Harter and Taluk's 448 finite-element cases of two unequal cracks at an offset hole. */
public final class HarterTalukSuite implements Suite {
  /** A sweep solves every pair of its lengths, so very large ones would waste work. */
  private static final int CASES_PER_SWEEP = 12;

  /** Solves cases on all cores, and returns the results in the same order. */
  public static List<Betas> betas(List<HarterTalukCase> entries, Tolerance tolerance) {
    List<List<HarterTalukCase>> sweeps = new ArrayList<>();
    for (List<HarterTalukCase> plate :
        HoleBatch.group(entries, e -> List.of(e.hW(), e.dW(), e.rW()))) {
      sweeps.addAll(HoleBatch.runs(plate, CASES_PER_SWEEP));
    }
    Map<HarterTalukCase, Betas> solved = new HashMap<>();
    Parallel.map(sweeps, Parallel.allCores(), cases -> sweep(cases, tolerance), cases -> {})
        .forEach(solved::putAll);
    return entries.stream().map(solved::get).toList();
  }

  private static Map<HarterTalukCase, Betas> sweep(
      List<HarterTalukCase> cases, Tolerance tolerance) {
    HarterTalukCase plate = cases.get(0);
    List<Betas> betas = new HoleBatch(cases).solve(plate.hW(), plate.dW(), plate.rW(), tolerance);
    Map<HarterTalukCase, Betas> solved = new HashMap<>();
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
  public List<VerificationCase> solve(Tolerance tolerance) {
    List<HarterTalukCase> entries = PublishedCases.harterTaluk();
    List<Betas> solved = betas(entries, tolerance);
    List<VerificationCase> cases = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      HarterTalukCase e = entries.get(i);
      Betas betas = solved.get(i);
      Map<String, Double> inputs = new LinkedHashMap<>();
      inputs.put("width", e.width());
      inputs.put("offset", e.offset());
      inputs.put("diameter", e.diameter());
      inputs.put("c1", e.c1());
      inputs.put("c2", e.c2());
      // K is listed with four decimals, of which the last is padding.
      cases.add(
          VerificationCase.of(inputs, betas.error())
              .compare("k1", betas.faL() * e.referenceK(), e.k1(), 0.0005)
              .compare("k2", betas.faR() * e.referenceK(), e.k2(), 0.0005));
    }
    return cases;
  }

  /** The source scatters by about 1%: half of that may be bias, and the tails may be heavy. */
  @Override
  public List<PassRule> rules(Tolerance tolerance) {
    return List.of(
        PassRule.meanWithin(0.005),
        PassRule.shareOutside(0.015, 0.15),
        PassRule.shareOutside(0.025, 0.05),
        PassRule.allWithin(0.07));
  }

  /** Waldman, DST-Group-RR-0437, Section 6.4. */
  @Override
  public Optional<Reported> reported() {
    return Optional.of(new Reported("FADD2D", 0.994, 0.014, 0.782, 0.892));
  }
}
