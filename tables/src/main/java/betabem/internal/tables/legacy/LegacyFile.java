package betabem.internal.tables.legacy;

import betabem.internal.io.output.OutputFile;
import betabem.internal.solver.Numbers;
import betabem.solver.InvalidInputException;
import betabem.solver.Tolerance;
import betabem.tables.PlateTables;
import betabem.tables.Progress;
import betabem.tables.TableGrid;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** An item of RunMFADD's menu, and the file that it writes (the report's Appendix D). */
public final class LegacyFile {
  /** What was written: the cases solved, their largest estimated error, and any warnings. */
  public record Outcome(int cases, double error, boolean converged, List<String> warnings) {}

  @FunctionalInterface
  private interface Job {
    Outcome write(Path file, Tolerance tolerance, int threads, Progress progress);
  }

  private static final List<LegacyFile> MENU =
      List.of(
          listing("RookeTweed", Listings::rookeTweed),
          listing("NisitaniIsida", Listings::nisitaniIsida),
          listing("IsidaNakamura", Listings::isidaNakamura),
          listing("Murakami", Listings::murakami),
          listing("AnalyticalEqualCracksIP", Listings::equalInPlate),
          listing("AnalyticalEqualCracksIS", Listings::equalInStrip),
          listing("AnalyticalUnequalCracksIP", Listings::unequalInPlate),
          listing("OtherCases", Listings::shortPlates),
          listing("StressCheck", Listings::harterTaluk),
          listing("AnalyticalCracks", Listings::unequalInStrip),
          new LegacyFile("PlateTables.out", LegacyFile::writeTables));

  private final String name;
  private final Job job;

  private LegacyFile(String name, Job job) {
    this.name = name;
    this.job = job;
  }

  private static LegacyFile listing(String name, Supplier<Listing> listing) {
    return new LegacyFile(
        "PlateTest" + name + ".out",
        (file, tolerance, threads, progress) ->
            writeListing(listing.get(), file, tolerance, threads, progress));
  }

  /** Returns all the items, in the menu's order. */
  public static List<LegacyFile> all() {
    return MENU;
  }

  /**
   * Returns the item with this number, as it was typed.
   *
   * @throws InvalidInputException if there is none
   */
  public static LegacyFile numbered(String text) {
    int number = text.matches("[0-9]{1,4}") ? Integer.parseInt(text) : 0;
    if (number < 1 || number > MENU.size()) {
      throw new InvalidInputException(
          "there is no menu item '" + text + "'; give numbers from 1 to " + MENU.size());
    }
    return MENU.get(number - 1);
  }

  /** Returns the number in the menu. */
  public int number() {
    return MENU.indexOf(this) + 1;
  }

  /** Returns the file's path in a folder. */
  public Path in(Path folder) {
    return folder.resolve(name);
  }

  /** Refuses a folder in which {@link #write} could not write this file. */
  public void check(Path folder) {
    destination(in(folder));
  }

  /** Solves the cases and replaces the file atomically. */
  public Outcome write(Path folder, Tolerance tolerance, int threads, Progress progress) {
    return job.write(in(folder), tolerance, threads, progress);
  }

  private static OutputFile destination(Path file) {
    return OutputFile.check(file, List.of("out"));
  }

  private static Outcome writeListing(
      Listing listing, Path file, Tolerance tolerance, int threads, Progress progress) {
    List<Factors> solved = Sweeps.solve(listing.geometries(), tolerance, threads, progress);
    String text = listing.print(solved);
    destination(file).writeText(out -> out.write(text));
    double error = solved.stream().mapToDouble(Factors::error).max().orElse(0);
    boolean converged = error <= tolerance.value();
    String warning = "not every result reached the tolerance " + Numbers.plain(tolerance.value());
    return new Outcome(solved.size(), error, converged, converged ? List.of() : List.of(warning));
  }

  private static Outcome writeTables(
      Path file, Tolerance tolerance, int threads, Progress progress) {
    PlateTables tables = PlateTables.solve(TableGrid.report(), tolerance, threads, progress);
    tables.write(file);
    return new Outcome(
        tables.feasibleCount(), tables.error(), tables.converged(), tables.warnings());
  }
}
