package betabem.solver;

/** What holds through the thickness. */
public enum Plane {
  /** A thin sheet, with no stress through its thickness. */
  STRESS,
  /** A thick body, with no strain through its thickness. */
  STRAIN
}
